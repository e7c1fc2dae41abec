using System.Text;
using System.Text.Json;
using GBBG.Cli.Editing.Hosting;
using GBBG.Cli.Editing.Scenes;
using GBBG.Core.Derivation;
using GBBG.Core.Geometry;
using static System.FormattableString;

namespace GBBG.Editor.Tests.Server;

/// <summary>Builds scenes as the page does.</summary>
internal abstract class SceneTest : ServedFolder
{
    protected static readonly StartShape Plain = new(null, null, default, Direction.South);

    protected static BuildingOrder OrderFor(string text, params StartShape[] starts) =>
        new(SourceOf(text), 1, starts is [] ? [Plain] : starts, [StreetSides.Front], true, new Dictionary<string, string>());

    protected async Task<string> BlocksOf(SceneInfo scene) =>
        Encoding.UTF8.GetString(await ContentOf(await Get(Invariant($"scenes/{scene.Id}/export/txt"))));

    protected async Task<SceneInfo> Build(object order, string kind = "building") => (await HeaderOf(order, kind)).Info;

    protected async Task<PacketHeader> HeaderOf(object order, string kind)
    {
        byte[] packet = await ContentOf(await Post("scenes/" + kind, order));
        int length = BitConverter.ToInt32(packet);
        PacketHeader header = JsonSerializer.Deserialize<PacketHeader>(packet.AsSpan(4, length), WireFormat.Options);
        Assert.That(packet, Has.Length.EqualTo(4 + length + (header.Faces * 4 * 32)));
        return header;
    }

    protected sealed record PacketHeader(SceneInfo Info, int Faces, bool IsCoarse);
}
