using System.Diagnostics.CodeAnalysis;
using GBBG.Core.Binding;
using GBBG.Core.Blocks;
using GBBG.Core.Derivation.Context;
using GBBG.Core.Derivation.Forms;
using GBBG.Core.Derivation.Operations;
using GBBG.Core.Derivation.Roofs;
using GBBG.Core.Geometry;
using GBBG.Core.Text;

namespace GBBG.Core.Derivation;

/// <summary>
/// Derives a grammar into painted boxes. Operations run depth first from a stack; shapes that look around wait on an agenda.
/// One deriver serves one thread, and keeps its buffers from one building to the next.
/// </summary>
internal sealed class Deriver
{
    private readonly Cuts cuts;
    private readonly Splits splits;
    private readonly Transforms transforms;
    private readonly Inserts inserts;
    private readonly Roofer roofer;
    private readonly Carver carver;
    private readonly List<(int Start, int End)> stretches = [];
    private Scope current;

    /// <param name="outer">The deriver that this one carves for. They share a budget and the values of names.</param>
    public Deriver(Deriver? outer = null)
    {
        (Budget, IsCarving, carver) = (outer?.Budget ?? new Budget(() => Here), outer is not null, new Carver(this));
        (Stack, Canvas) = (new ScopeStack(Budget), new Canvas(Budget, IsCarving ? Carver.VoxelDiscount : 0));
        (Bindings, Forms) = (outer?.Bindings ?? new Bindings(Budget), new FormTable(Budget));
        (Evaluator, Rules, Painter, Agenda) = (new Evaluator(this), new Rules(this), new Painter(this), new Agenda(this));
        (Surroundings, Occlusion, Sightlines) = (new Surroundings(this), new Occlusion(this), new Sightlines(this));
        (cuts, splits, transforms, inserts, roofer) = (new(this), new(this), new(this), new(this), new(this));
    }

    [AllowNull]
    public Grammar Grammar { get; private set; }

    public BuildingSite Site { get; private set; }

    /// <summary>The scope of the start symbol.</summary>
    public Scope Root { get; private set; }

    /// <summary>How far from the root a scope may be moved.</summary>
    public Box Reach { get; private set; }

    /// <summary>By <see cref="Operation.Id"/>. Calls that nobody watches are already replaced by what they lead to.</summary>
    public Operation[] Program { get; private set; } = [];

    /// <summary>Some guard looks at other shapes, so <see cref="Surroundings"/> and <see cref="Agenda"/> are kept.</summary>
    public bool LooksAround { get; private set; }

    /// <summary><see cref="Tree"/> is kept.</summary>
    public bool KeepsTree { get; private set; }

    /// <summary>Its scopes are of voxels.</summary>
    public bool IsCarving { get; }

    public Tracer? Tracer { get; private set; }

    public Budget Budget { get; }

    public ScopeStack Stack { get; }

    public Canvas Canvas { get; }

    public Bindings Bindings { get; }

    public FormTable Forms { get; }

    public ShapeTree Tree { get; } = new();

    public Evaluator Evaluator { get; }

    public Rules Rules { get; }

    public Painter Painter { get; }

    public Agenda Agenda { get; }

    public Surroundings Surroundings { get; }

    public Occlusion Occlusion { get; }

    public Sightlines Sightlines { get; }

    /// <summary>The operation that is running.</summary>
    public Location Here => current.Operation >= 0 ? Grammar.Operations[current.Operation].Location : Grammar.Source.At(default);

    /// <summary>
    /// The boxes in painting order, each with a <see cref="Material.Id"/>. They are valid until the next derivation.
    /// </summary>
    /// <exception cref="DiagnosticException">The grammar fails for this request.</exception>
    public ReadOnlySpan<PaintedBox> Derive(Grammar grammar, BuildRequest request)
    {
        var root = new Scope
        {
            Box = request.Box,
            Axes = Orientation.Facing(request.Facing),
            Seed = Rng.Mix((ulong)request.Seed, 0),
        };
        bool keepsTree = grammar.LooksAround || request.Trace is not null;
        try
        {
            Budget.Reset(request.Cancellation);
            return Derive(grammar, request, root, keepsTree);
        }
        catch (DiagnosticException) when (!keepsTree)
        {
            // Most derivations never need their tree, so it is made only now, by failing again, to name the chain of rules.
            Budget.Reset(request.Cancellation);
            Derive(grammar, request, root, keepsTree: true);
            throw;
        }
    }

    /// <summary>
    /// Derives in a given scope, on what is left of <see cref="Budget"/>. The root's form is a list of boxes, if it has one.
    /// </summary>
    public ReadOnlySpan<PaintedBox> Derive(
        Grammar grammar, BuildRequest request, Scope root, bool keepsTree, List<Box>? form = null)
    {
        (Grammar, Site, LooksAround, KeepsTree) = (grammar, new BuildingSite(request), grammar.LooksAround, keepsTree);
        (Program, Tracer) =
            (keepsTree ? grammar.Operations : grammar.Shortcuts, request.Trace is { } trace ? new Tracer(trace, Budget) : null);
        ForgetBuilding();
        return Run(root, form, null);
    }

    /// <summary>Derives the body of a <c>chisel</c> in a scope of voxels. Errors are left to the outer deriver.</summary>
    public ReadOnlySpan<PaintedBox> Carve(Grammar grammar, BuildRequest request, Chisel chisel, Scope root, List<Box>? form)
    {
        Tracer = request.Trace is { } trace ? new Tracer(trace, Budget) : null;
        (Grammar, Site, LooksAround) = (grammar, new BuildingSite(request), chisel.LooksAround);
        KeepsTree = LooksAround || Tracer is not null;
        Program = KeepsTree ? grammar.Operations : grammar.Shortcuts;
        return Run(root, form, chisel);
    }

    /// <summary>Lets go of the last request, which may hold on to a whole terrain.</summary>
    public void Release()
    {
        (Grammar, Site, Program, Tracer) = (null, default, [], null);
        ForgetBuilding();
        Reset();
    }

    private ReadOnlySpan<PaintedBox> Run(Scope root, List<Box>? form, Chisel? chisel)
    {
        Reset();
        Reach = root.Box.Grow(Int3.One * Budget.DistanceLimit);
        Root = current = root with
        {
            Operation = -1,
            Count = Math.Max(1, root.Count),
            Shape = ShapeTree.None,
            Form = form is null ? 0 : Forms.Add(form),
        };
        try
        {
            if (chisel is null)
            {
                Rules.Start(ref current);
            }
            else
            {
                // Guards that look around need a shape to stand in, and the symbol's name is never shown.
                Tracer?.Born(chisel, current);
                current.Shape = KeepsTree ? Tree.Add(Grammar.Symbols[0], current) : ShapeTree.None;
                Stack.Continue(current, chisel.Body);
            }
            Drain();
            while (LooksAround && Agenda.Advance(ref current))
            {
                Drain();
            }
        }
        catch (DiagnosticException error) when (KeepsTree && !IsCarving && current.Shape != ShapeTree.None)
        {
            Int3 size = current.Size;
            string chain = FormattableString.Invariant(
                $"  in {Tree.Chain(current.Shape, Grammar)}, at {size.X}x{size.Y}x{size.Z}");
            throw new DiagnosticException(
                error.Diagnostic with { Detail = error.Diagnostic.Detail is { } inner ? $"{inner}\n{chain}" : chain });
        }

        Tracer?.Charge(ShapeTree.None);
        if (LooksAround)
        {
            Agenda.Order.ListStretches(stretches);
            Canvas.Arrange(stretches);
            Tracer?.Arrange(stretches);
        }

        return Canvas.Boxes;
    }

    private void ForgetBuilding()
    {
        if (!IsCarving)
        {
            Bindings.Reset(Grammar?.SlotCount ?? 0);
        }

        Painter.Reset();
        carver.Release();
    }

    private void Reset()
    {
        Stack.Clear();
        Canvas.Truncate(0);
        Forms.Clear();
        Tree.Clear();
        if (LooksAround)
        {
            Surroundings.Clear();
            Agenda.Reset();
        }
    }

    private void Drain()
    {
        ref Scope scope = ref current;
        ScopeStack stack = Stack;
        Operation[] program = Program;
        while (stack.Count > 0)
        {
            scope = stack.Pop();
            Tracer?.Charge(scope.Shape);
            if (scope.Depth > Budget.DepthLimit)
            {
                throw new DiagnosticException(Problems.TooDeep(Here, Budget.DepthLimit));
            }

            if (scope.Form != 0 && !Forms.Touches(scope.Form, scope.Box))
            {
                continue;
            }

            // The commonest operations come first. Cuts push their parts last to first themselves.
            switch (program[scope.Operation])
            {
                case Divide divide:
                    cuts.Divide(divide, scope);
                    break;
                case Fill fill:
                    Painter.Fill(fill.Material, scope);
                    break;
                case Call call:
                    Rules.Call(call, ref scope);
                    break;
                case Repeat repeat:
                    cuts.Repeat(repeat, scope);
                    break;
                case Operation other:
                    int mark = stack.Count;
                    Run(other, ref scope);
                    stack.ReverseFrom(mark);
                    break;
            }
        }
    }

    private void Run(Operation operation, ref Scope scope)
    {
        switch (operation)
        {
            case ComputedFill fill:
                Painter.Fill(Painter.MaterialOf(fill, scope), scope);
                break;
            case Sequence sequence:
                transforms.Run(sequence, scope);
                break;
            case Split split:
                splits.Split(split, scope);
                break;
            case Choice choice:
                Rules.Choose(choice, scope);
                break;
            case Margin margin:
                splits.Margin(margin, scope);
                break;
            case Roof roof:
                roofer.Build(roof, scope);
                break;
            case Attempt attempt:
                Agenda.Defer(attempt, scope);
                break;
            case One one:
                Agenda.Nominate(one, scope);
                break;
            case Reserve when LooksAround:
                Surroundings.AddScope(OccluderKind.Reserved, scope);
                break;
            case LeaveSnapPlanes snap when LooksAround:
                Surroundings.SnapPlanes.Leave(snap, scope);
                break;
            case PlaceCreature creature:
                Marker.Run(this, creature, scope);
                break;
            case LeaveMark mark:
                Marker.Run(this, mark, scope);
                break;
            case Chisel chisel:
                carver.Carve(chisel, scope);
                break;
            case Fitting fitting:
                Fittings.Run(this, fitting, scope);
                break;
            case Support support:
                inserts.Support(support, scope);
                break;
            case PlacePrefab prefab:
                inserts.Place(prefab, scope);
                break;
            case PlaceHouse house:
                inserts.Place(house, scope);
                break;
            case Invoke invoke:
                inserts.Invoke(invoke, scope);
                break;
        }
    }
}
