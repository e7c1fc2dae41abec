using System.Text.RegularExpressions;
using GBBG.Core.Geometry;

namespace GBBG.Tests;

/// <summary>
/// Damages grammars. Most changes swap like for like, so that many mutants get past the parser and into the engine.
/// </summary>
internal sealed partial class Mutator(IReadOnlyList<string> samples)
{
    private static readonly string[] Numbers =
        ["0", "1", "2", "0.5", "0.0001", "45", "90", "8192", "2147483648", "-1", new('9', 400)];
    private static readonly string[] Noise =
        ["\0", "\uD800", "“", "”", "'", "\"", "/*", "//", "\r", "é", "+++", "#rules", "Axiom ", "{x}", "\\"];

    private readonly string[][] cut =
        [.. samples.Select(sample => Piece().Matches(sample).Select(piece => piece.Value).ToArray())];

    public string Mutant(int seed)
    {
        var rng = new Rng(Rng.Mix(0, seed));
        List<string> pieces = [.. rng.Pick(cut)];
        for (int changes = rng.Pick([1, 1, 1, 2, 3, 8]); changes > 0 && pieces.Count > 0; changes--)
        {
            Change(pieces, ref rng);
        }

        return string.Concat(pieces);
    }

    [GeneratedRegex("""\s*(?:"[^"\n]*"|\d+(?:\.\d+)?|\w+|::-|->|:=|[=!<>]=|\S)""")]
    private static partial Regex Piece();

    private static int KindOf(string piece) => piece.TrimStart()[0] switch
    {
        '"' => 0,
        char first when char.IsDigit(first) => 1,
        char first when char.IsLetter(first) => 2,
        _ => 3,
    };

    private void Change(List<string> pieces, ref Rng rng)
    {
        int at = rng.Below(pieces.Count), length = Math.Min(rng.Between(1, 12), pieces.Count - at);
        string[] other = rng.Pick(cut);
        switch (rng.Below(12))
        {
            case 0:
                pieces.RemoveRange(at, rng.Chance(0.5) ? 1 : length);
                break;
            case 1:
                pieces.RemoveRange(at, pieces.Count - at);
                break;
            case 2:
                pieces.InsertRange(
                    at, Enumerable.Repeat(pieces.GetRange(at, length), rng.Pick([1, 2, 300])).SelectMany(run => run));
                break;
            case 3:
                pieces.InsertRange(at, other.Skip(rng.Below(other.Length)).Take(length));
                break;
            case 4:
                pieces[at] = pieces[at].Insert(rng.Below(pieces[at].Length + 1), rng.Pick(Noise));
                break;
            case 5 or 6:
                // The start of one right-hand side goes before another, which nests operations that no sample does.
                int from = Array.FindIndex(other, rng.Below(other.Length), IsArrow) + 1;
                pieces.InsertRange(pieces.FindIndex(at, IsArrow) + 1, other.Skip(from).TakeWhile(piece => !IsEndOfRule(piece)));
                break;
            case 7 or 8 when pieces.FindIndex(at, piece => KindOf(piece) == 1) is >= 0 and int number:
                pieces[number] = " " + rng.Pick(Numbers);
                break;
            default:
                // Something of its kind that stands before the same piece in some sample.
                (int kind, string? next) = (KindOf(pieces[at]), pieces.ElementAtOrDefault(at + 1)?.Trim());
                string[] donor = rng.Chance(0.5) ? [.. pieces] : other;
                pieces[at] = " " + rng.Pick(
                    [.. donor.SkipLast(1).Where((piece, i) => KindOf(piece) == kind && donor[i + 1].Trim() == next), "a"]);
                break;
        }
    }

    private static bool IsArrow(string piece) => piece.Trim() is "::-" or "->";

    private static bool IsEndOfRule(string piece) => piece.Trim() is ";" or ":";
}
