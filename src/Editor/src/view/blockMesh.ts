import * as THREE from "three";
import { send } from "../api/client";
import type { MeshData } from "../api/types";

// A vertex as MeshPacket.cs writes it: position and pattern coordinates as floats,
// then normal, tint and shade as four bytes each.
const vertexBytes = 32;
const patternSize = 128;

/** One layer of brightness for each kind of surface. It is plain until the real ones have arrived. */
const patterns = { value: patternTexture(new Uint8Array(patternSize * patternSize).fill(128)) };

export async function loadPatterns(): Promise<void> {
  patterns.value = patternTexture(new Uint8Array(await (await send("patterns")).arrayBuffer()));
}

function patternTexture(texels: Uint8Array): THREE.DataArrayTexture {
  const texture = new THREE.DataArrayTexture(texels, patternSize, patternSize, texels.length / patternSize ** 2);
  texture.format = THREE.RedFormat;
  texture.wrapS = texture.wrapT = THREE.RepeatWrapping;
  texture.magFilter = THREE.LinearFilter;
  texture.minFilter = THREE.LinearMipmapLinearFilter;
  texture.generateMipmaps = true;
  texture.needsUpdate = true;
  return texture;
}

/** Sunlight and sky light for each pixel, with the mesher's ambient occlusion and lamplight over them. */
export function blockMaterial(transparent: boolean): THREE.Material {
  const material = new THREE.MeshLambertMaterial({ transparent, depthWrite: !transparent, shadowSide: THREE.DoubleSide });
  material.onBeforeCompile = (shader) => {
    const varyings = "varying vec4 vTint; varying vec4 vShade; varying vec2 vPattern;\n";
    shader.uniforms.patterns = patterns;
    shader.vertexShader =
      `attribute vec4 tint; attribute vec4 shade; attribute vec2 pattern; ${varyings}${shader.vertexShader}`.replace(
        "#include <color_vertex>",
        `
        vTint = vec4(pow(tint.rgb, vec3(2.2)), tint.a);
        vShade = shade;
        vPattern = pattern;`,
      );
    shader.fragmentShader = `uniform mediump sampler2DArray patterns; ${varyings}${shader.fragmentShader}`
      .replace(
        "#include <color_fragment>",
        `
        diffuseColor *= vTint;
        diffuseColor.rgb *= 2.0 * texture(patterns, vec3(vPattern, round(vShade.z * 255.0))).r;`,
      )
      .replace(
        "#include <aomap_fragment>",
        `
        reflectedLight.indirectDiffuse *= vShade.x;
        reflectedLight.directDiffuse *= mix(1.0, vShade.x, 0.5);
        totalEmissiveRadiance += diffuseColor.rgb * (vec3(1.0, 0.56, 0.2) * vShade.y * 0.9 + vShade.w);`,
      );
  };
  return material;
}

/** All faces in one geometry: a group of opaque ones and a group of clear ones. */
export function blockGeometry({ vertices, faces, opaqueFaces }: MeshData): THREE.BufferGeometry {
  const geometry = new THREE.BufferGeometry();
  const floats = new THREE.InterleavedBuffer(new Float32Array(vertices), vertexBytes / 4);
  geometry.setAttribute("position", new THREE.InterleavedBufferAttribute(floats, 3, 0));
  geometry.setAttribute("pattern", new THREE.InterleavedBufferAttribute(floats, 2, 3));
  geometry.setAttribute("normal", new THREE.BufferAttribute(new Int8Array(column(vertices, 5)), 4, true));
  geometry.setAttribute("tint", new THREE.BufferAttribute(new Uint8Array(column(vertices, 6)), 4, true));
  geometry.setAttribute("shade", new THREE.BufferAttribute(new Uint8Array(column(vertices, 7)), 4, true));

  const corners = [0, 1, 2, 2, 1, 3];
  const indices = new Uint32Array(faces * 6);
  for (let i = 0; i < indices.length; i++) {
    indices[i] = Math.floor(i / 6) * 4 + (corners[i % 6] ?? 0);
  }

  geometry.setIndex(new THREE.BufferAttribute(indices, 1));
  geometry.addGroup(0, opaqueFaces * 6, 0);
  geometry.addGroup(opaqueFaces * 6, (faces - opaqueFaces) * 6, 1);
  return geometry;
}

/** One four-byte word of every vertex. A buffer on the graphics card has one element type, so these get their own. */
function column(vertices: ArrayBuffer, word: number): ArrayBuffer {
  const words = new Uint32Array(vertices);
  const picked = new Uint32Array(vertices.byteLength / vertexBytes);
  for (let i = 0; i < picked.length; i++) {
    picked[i] = words[(i * vertexBytes) / 4 + word] ?? 0;
  }

  return picked.buffer;
}
