using GBBG.Core.Derivation;
using GBBG.Core.Geometry;

namespace GBBG.Core.Tests.Derivation;

internal sealed class SideTests
{
    // Each is compared with the move and the size that it stands for, in a scope of 6 by 5 by 4.
    [TestCase("take(left, top = 2)", "T(0, 3, 0) S(1, 2, 4)")]
    [TestCase("take(x = 3, back = 50%)", "T(1, 0, 2) S(3, 5, 2)")]
    [TestCase("take(bottom = 9)", "S(6, 9, 4)")]
    [TestCase("skip(x, front = 2, top)", "T(1, 0, 2) S(4, 4, 2)")]
    [TestCase("skip(bottom = 7) take(bottom)", "T(0, 7, 0) S(6, 1, 4)")]
    [TestCase("extend(z, right = width)", "T(0, 0, -1) S(12, 5, 6)")]
    [TestCase("beyond(front = 2, top)", "T(0, 5, -2) S(6, 1, 2)")]
    [TestCase("odd(x, y, front)", "T(0, 0, 1) S(5, 5, 3)")]
    [TestCase("mirror x turn(90) TAKE(Left)", "mirror x turn(90) S(1, 1r, 1r)")]
    [TestCase("cylinder beyond(top = 5)", "cylinder T(0, 5, 0)")]
    public void A_side_is_a_move_and_a_size(string sides, string plain)
    {
        foreach (Direction facing in Directions.Horizontal)
        {
            var request = new BuildRequest(new Int3(6, 5, 4)) { Facing = facing };
            Assert.That(Pag.Build($"a ::- {sides} Set(\"x:a\");", request),
                Is.Not.Empty.And.EquivalentTo(Pag.Build($"a ::- {plain} Set(\"x:a\");", request)));
        }
    }

    [TestCase("take(tpo)", "did you mean 'top'")]
    [TestCase("take(3)", "such as top")]
    [TestCase("take()", "such as top")]
    [TestCase("take(top = -1)", "negative")]
    [TestCase("beyond(x)", "side")]
    [TestCase("odd(x = 2)", "such as x")]
    [TestCase("arch(top = gothic)", "pointed")]
    [TestCase("Beam(\"a\", from = [1, 2])", "from = [x, y, z]")]
    public void A_slip_is_explained(string call, string message) =>
        Assert.That(Pag.Compile($"a ::- {call} null;").Diagnostics.Single().Message, Does.Contain(message));

    [TestCase("top = straight", "...a.../..aaa../.aaaaa./aaaaaaa/aaaaaaa")]
    [TestCase("top = pointed", "...a.../.aaaaa./.aaaaa./aaaaaaa/aaaaaaa")]
    [TestCase("top = ogee, rise = 3", "...a.../..aaa../aaaaaaa/aaaaaaa/aaaaaaa")]
    [TestCase("1, top = flat", "aaaaaaa/a.....a/a.....a/a.....a/a.....a")]
    public void An_arch_has_the_top_that_is_asked_for(string arguments, string elevation) =>
        Assert.That(Pag.Build($"a ::- arch({arguments}) Set(\"x:a\");", 7, 5, 1).Elevation(), Is.EqualTo(elevation));
}
