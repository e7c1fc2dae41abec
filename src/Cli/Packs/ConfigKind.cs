using GBBG.Core.Settlements.Packs;

namespace GBBG.Cli.Packs;

/// <summary>A kind of JSON file in a pack that has a schema.</summary>
/// <param name="Name">That of its schema.</param>
/// <param name="Folder">Below a domain.</param>
/// <param name="Template">What a new file holds. It loads as it stands.</param>
internal sealed record ConfigKind(string Name, string Folder, string Template)
{
    public static IReadOnlyList<ConfigKind> All { get; } =
    [
        new("settlement", PackNames.TypeFolder, """
            // A settlement type. Its weight is its share of the sites, beside hamlets (4), villages (5) and towns (1).
            {
              "weight": 1,
              "minBuildings": 3,
              "maxBuildings": 6,
              "buildings": [
                { "grammar": "gbbg:well", "zone": "middle", "required": 1, "max": 1 },
                { "grammar": "gbbg:cottage", "weight": 1 }
              ]
            }

            """),
        new("style", PackNames.StyleFolder, """
            // A style. Without a "climate" it is used only when asked for.
            {
              "extends": "gbbg:temperate",
              "woods": ["pine", "larch"]
            }

            """),
        new("props", PackNames.PropFolder, """
            // Props, for a style to name. Layers go from the ground up, and their rows from the back to the front.
            {
              "tall-lamp": {
                "key": { "|": "woodenfence-{wood}-empty-free", "L": "lantern-large-up" },
                "layers": [["|"], ["|"], ["L"]]
              }
            }

            """),
        new("loot", LootTables.Folder, """
            // Loot tables, for a grammar to name: Set("chest-east", loot = "larder")
            {
              "larder": {
                "stacks": [2, 4],
                "entries": [{ "item": "grain-spelt", "count": [3, 8], "weight": 1 }]
              }
            }

            """),
    ];

    /// <summary>The kind of a path below a domain, if it has one.</summary>
    public static ConfigKind? Of(string path) => !Nearby.IsJson(path) ? null : All.FirstOrDefault(kind =>
        path.StartsWith(kind.Folder, StringComparison.OrdinalIgnoreCase)
        || (kind.Folder == LootTables.Folder && path.Equals("config/loot.json", StringComparison.OrdinalIgnoreCase)));
}
