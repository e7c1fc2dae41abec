using System.Numerics;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GBBG.Core.Assets;
using GBBG.Core.Blocks;
using GBBG.Core.Geometry;
using GBBG.Core.Schematics;
using GBBG.Core.Text;
using static GBBG.Core.Tests.Blocks.Shipped;

namespace GBBG.Core.Tests.Schematics;

/// <summary>Any input gives an error, or blocks that can be turned and written. Each mutation passes one more parser.</summary>
[Category(Fuzzing.Category)]
internal sealed partial class SchematicFuzzTests
{
    private static readonly string[] Values =
        ["0", "1", "2", "-1", "1023", "1024", "2147483647", "-2147483648", "4294967295", "1e99", "null", "[]", "\"\""];

    private static readonly Dictionary<string, Func<string, Rng, byte[]>> Mutations = new()
    {
        ["bytes"] = (json, rng) => Fuzzing.Mutate(Encoding.UTF8.GetBytes(json), rng),
        ["numbers"] = MutateNumber,
        ["trees"] = MutateTree,
    };

    [Test]
    public void OurOwnFile([Values("bytes", "numbers", "trees")] string kind) =>
        Fuzz(SchematicWriter.WritePrefab(Samples.Row, null, Direction.East), kind, 1500);

    [Test]
    public void AHouseWithCarvingsAndBeams([Values("bytes", "numbers", "trees")] string kind) =>
        Fuzz(File.ReadAllText(Repo.PathOf("examples/masons/assets/masons/worldgen/prefabs/tithe-barn.json")), kind, 60);

    [Test]
    public void Ascii85IsRefusedOrReadAsBytesThatCanBeWrittenAgain() => ReachesBothOutcomes(Fuzzing.Run(2000, seed =>
    {
        var rng = new Rng(Rng.Mix(0, seed));
        byte[] original = new byte[rng.Below(14)];
        foreach (ref byte one in original.AsSpan())
        {
            one = (byte)rng.Pick([0, 0, 0, 255, rng.Below(256)]);
        }

        string text = Ascii85.Encode(original);
        Assert.That(Ascii85.Decode(text), Is.EqualTo(original));
        try
        {
            byte[] read = Ascii85.Decode(Encoding.Latin1.GetString(Fuzzing.Mutate(Encoding.Latin1.GetBytes(text), rng)));
            Assert.That(Ascii85.Decode(Ascii85.Encode(read)), Is.EqualTo(read));
            return true;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }));

    [Test]
    public void BeamsAreRefusedOrReadAsBeamsThatCanBeWrittenAgain()
    {
        const string code = "game:supportbeam-oak";
        var beam = new Beam(new Vector3(0.25f, 0, 0), new Vector3(3, 1, 0.5f), code, Direction.East);
        byte[] original = BeamCodec.Encode(new BeamList([beam, beam with { Face = Direction.Up }]), _ => 300);

        ReachesBothOutcomes(Fuzzing.Run(2000, seed =>
        {
            BeamList? read = BeamCodec.Decode(Fuzzing.Mutate(original, new Rng(Rng.Mix(0, seed))), _ => code);
            Assert.That(read is null ? null : BeamCodec.Decode(BeamCodec.Encode(read, _ => 1), _ => code).Beams,
                Is.EqualTo(read?.Beams));
            return read is not null;
        }));
    }

    private static void Fuzz(string json, string kind, int runs) => ReachesBothOutcomes(Fuzzing.Run(runs, seed => Load(
        Asset.FromBytes("gbbg", "fuzz.json", Mutations[kind](json, new Rng((ulong)seed))),
        Orientation.FromIndex(seed % Orientation.Count))));

    private static void ReachesBothOutcomes(Dictionary<bool, double> shares) => Assert.That(shares, Has.Count.EqualTo(2));

    private static bool Load(Asset asset, Orientation turn)
    {
        List<Diagnostic> problems = [];
        Schematic? schematic = SchematicReader.Read(asset, Catalog, problems);
        Assert.That(problems.Exists(problem => problem.IsError), Is.EqualTo(schematic is null));
        Assert.That(problems.Select(problem => problem.ToString()), Has.All.StartWith(asset.Name));
        if (schematic is not null)
        {
            Structure turned = Catalog.Finish(schematic.ToPrefab(Catalog).Turn(turn, Catalog));
            Assert.That(Samples.Read(SchematicWriter.Write(turned)), Is.Not.Null);
        }

        return schematic is not null;
    }

    private static byte[] MutateNumber(string json, Rng rng)
    {
        Match number = rng.Pick<Match>(Number().Matches(json));
        return Encoding.UTF8.GetBytes(json.Remove(number.Index, number.Length).Insert(number.Index, rng.Pick(Values)));
    }

    private static byte[] MutateTree(string json, Rng rng)
    {
        JsonObject entities = JsonNode.Parse(json)["BlockEntities"].AsObject();
        (string key, JsonNode? text) = entities.GetAt(rng.Below(entities.Count));
        entities[key] = Ascii85.Encode(Fuzzing.Mutate(Ascii85.Decode((string)text), rng));
        return Encoding.UTF8.GetBytes(entities.Root.ToJsonString());
    }

    [GeneratedRegex(@"(?<=[:,\[])-?\d+")]
    private static partial Regex Number();
}
