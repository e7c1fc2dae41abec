namespace GBBG.Core.Settlements.Packs;

/// <summary>Checks a style's yard recipes, and lays them over those that it inherits.</summary>
internal static class YardReader
{
    private const int MostSteps = 16, MostThings = 100, Widest = 1000;

    public static YardRecipes Merge(PackFile<StyleFile> file, StyleFile own, YardRecipes? inherited)
    {
        Dictionary<string, YardRecipe> recipes =
            new(inherited?.Recipes ?? new Dictionary<string, YardRecipe>(), StringComparer.OrdinalIgnoreCase);
        foreach ((string name, YardRecipe recipe) in own.Yards ?? [])
        {
            if (file.Require(
                recipe is { Fill.Count: <= MostSteps } && !recipe.Fill.Contains(null), name,
                $"needs a 'fill' of up to {MostSteps} steps"))
            {
                Check(file, recipe);
                recipes[name] = recipe;
            }
        }

        foreach ((string name, double weight) in own.Farmland ?? [])
        {
            file.RequireRange(weight, 0, TypeRules.GreatestWeight, name);
            if (!recipes.ContainsKey(name))
            {
                file.ReportUnknown("yard", name, recipes.Keys);
            }
        }

        return new YardRecipes(
            recipes, own.Farmland?.Select(share => (share.Key, share.Value)).ToList() ?? inherited?.Farmland ?? []);
    }

    private static void Check(PackFile<StyleFile> file, YardRecipe recipe)
    {
        file.RequireRange(recipe.Unfenced, 0, 1, "unfenced");
        file.Require(recipe.GreatestRise >= 0, "greatestRise", "must not be negative");
        foreach (YardStep step in recipe.Fill)
        {
            file.RequireRange(step.Count, 0, MostThings, "count");
            file.RequireRange(step.Per, 0, Widest, "per");
            file.RequireRange(step.Chance, 0, 1, "chance");
            file.RequireRange(step.Spacing, 2, Widest, "spacing");
            file.Require(step.Strips.Count > 0 && step.Strips.All(rows => rows > 0), "strips", "must list numbers above 0");
        }
    }
}
