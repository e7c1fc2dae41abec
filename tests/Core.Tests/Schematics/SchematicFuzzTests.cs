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

/// <summary>
/// Any input gives an error, or blocks that can be turned and written. Each kind of mutation gets past one more layer of
/// parsing.
/// </summary>
internal sealed partial class SchematicFuzzTests
{
    private static readonly string[] Values =
        ["0", "1", "2", "-1", "1023", "1024", "2147483647", "-2147483648", "4294967295", "1e99", "null", "[]", "\"\""];

    private static readonly Dictionary<string, Func<string, Rng, byte[]>> Mutations = new()
    {
        ["bytes"] = (json, rng) => Mutate(Encoding.UTF8.GetBytes(json), rng),
        ["numbers"] = MutateNumber,
        ["trees"] = MutateTree,
    };

    [Test]
    public void OurOwnFile([Values("bytes", "numbers", "trees")] string kind) =>
        Fuzz(SchematicWriter.WritePrefab(Samples.Row, null, Direction.East), kind, 1500);

    [Test]
    public void AFileFromTheGame([Values("bytes", "numbers", "trees")] string kind) =>
        Fuzz(File.ReadAllText(Repo.Reference("schematics/well-chiselled-1.20.json")), kind, 200);

    private static void Fuzz(string json, string kind, int runs)
    {
        int loaded = 0;
        for (int seed = 0; seed < runs; seed++)
        {
            var asset = Asset.FromBytes("gbbg", "fuzz.json", Mutations[kind](json, new Rng((ulong)seed)));
            Orientation turn = Orientation.FromIndex(seed % Orientation.Count);
            Assert.That(() => loaded += Load(asset, turn) ? 1 : 0, Throws.Nothing, $"seed {seed}");
        }

        Assert.That(loaded, Is.InRange(1, runs - 1), "the mutations must reach both outcomes");
    }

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

    private static byte[] Mutate(byte[] original, Rng rng)
    {
        List<byte> bytes = [.. original];
        for (int edits = rng.Between(1, 3); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = rng.Below(bytes.Count), length = Math.Min(rng.Between(1, 8), bytes.Count - at);
            switch (rng.Below(5))
            {
                case 0:
                    bytes.RemoveRange(at, length);
                    break;
                case 1:
                    bytes.InsertRange(rng.Below(bytes.Count), bytes.GetRange(at, length));
                    break;
                case 2:
                    bytes[at] = (byte)rng.Next();
                    break;
                default:
                    bytes[at] ^= (byte)(1 << rng.Below(8));
                    break;
            }
        }

        return [.. bytes];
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
        entities[key] = Ascii85.Encode(Mutate(Ascii85.Decode((string)text), rng));
        return Encoding.UTF8.GetBytes(entities.Root.ToJsonString());
    }

    [GeneratedRegex(@"(?<=[:,\[])-?\d+")]
    private static partial Regex Number();
}
