using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Reports;

/// <summary>The report of a deck's steps.</summary>
internal static class DeckReport
{
    private const int MostModes = 12, MostCurves = 12;
    private static readonly Camera View = new(36, 24);

    /// <summary>The answers: the first limit load, the peak or the highest load, and the lowest buckling factor.</summary>
    public static List<Fact> Headlines(Deck deck, DeckResult result)
    {
        List<Fact> facts = [];
        if (result.FirstLimit is { } limit && limit != result.Peak)
        {
            facts.Add(Level(deck, limit, "First limit", "; the load then fell"));
        }

        if (result.Governing is { } step)
        {
            string label = (step.Fell || step.Peak is null ? "Peak" : "Highest")
                + (step.Peak is { Reaction: null } ? " factor" : " load");
            string lack = step.FellBeyondRange ? "the strains were beyond the theory's range" : "the analysis stopped short";
            facts.Add(step.Peak is null
                ? new Fact(label, "not found", lack)
                : Level(deck, step.Peak, label, step.FellBeyondRange ? ", within the theory's range of strain" : ""));
        }

        if (result.Curve is [.., var last])
        {
            facts.Add(new Fact("Displacement", Digits.Significant(last.LargestDisplacement, 5), "the largest in the last state"));
        }

        if (result.Buckling is { } buckling)
        {
            string lowest = buckling.BucklingFactors is [var first, ..] ? Digits.Significant(first, 5) : "none";
            facts.Add(new Fact("Buckling factor", lowest, $"the lowest positive one of step {buckling.Step.Number}"));
        }

        if (result.Vibration is { } vibration)
        {
            string lowest = vibration.Frequencies is [var first, ..] ? Digits.Significant(first, 5) : "none";
            facts.Add(
                new Fact("Frequency", lowest, $"the lowest of step {vibration.Step.Number}, in cycles for each unit of time"));
        }

        return facts;
    }

    public static string Create(Deck deck, DeckResult result)
    {
        var page = new HtmlPage(deck.Name, "Shell analysis of an input deck, in its own units").Facts(
        [
            .. Headlines(deck, result),
            new Fact("Status", result.Status.Name(), $"{result.Curve.Count} states, {result.Iterations} iterations"),
            ReportSections.Size(deck.Elements.Count, result.Equations, result.Seconds),
        ]);
        page.Warnings(result.Status == RunStatus.Stopped ? [result.Reason, .. result.Warnings] : result.Warnings);
        page.Heading("Steps").Table(["Step", "Procedure", "Geometry", "Status", "End"], result.Steps.Select(step => new[]
        {
            Digits.Whole(step.Step.Number), step.Procedure,
            step.Step is StaticStep { FiniteMotion: true } ? "nonlinear" : "linear", step.Status.Name(), step.Reason,
        }));
        var drawn = new DrawnDeck(deck.Mesh, result.Mesh);
        if (result.Frames.Count > 0)
        {
            page.Heading("Load and deformation").Figures(
                [.. result.Steps.Where(step => step.Curve.Count > 1).TakeLast(MostCurves)
                    .Select(Curve), .. LastState(result, drawn)]);
        }

        page.View(SceneOf(result, drawn));
        Modes(page, drawn.Mesh, "Buckling modes", "factor", result.Buckling?.Modes ?? [], result.BucklingFactors);
        Modes(page, drawn.Mesh, "Natural modes", "frequency", result.Vibration?.Modes ?? [], result.Frequencies);
        if (result.Balance is { } balance)
        {
            Equilibrium(page, balance, deck.Mesh);
        }

        return page.Heading("Model")
            .Paragraph($"Read from {deck.Path}. {string.Join(' ', deck.Notes)}")
            .Table(["Section", "Thickness", "Points", "Young's modulus", "Poisson's ratio", "Yield stress"], Sections(deck))
            .Citation("analysis", deck.Name, deck.Elements.Count, string.Join(", ", Headlines(deck, result).Select(
                fact => $"{fact.Label.ToLowerInvariant()} {fact.Value}")))
            .ToString();
    }

    private static Scene SceneOf(DeckResult result, DrawnDeck drawn)
    {
        string Label(int index) => result.Curve.FirstOrDefault(each => each.State.Index == index) is { } state
            ? $"Step {state.Step}, increment {state.Increment}: load factor {Digits.Significant(state.LoadFactor, 5)}"
            : "The start";
        string Factor(int mode) => "factor " + Digits.Significant(result.BucklingFactors[mode], 5);
        string Frequency(int mode) => "frequency " + Digits.Significant(result.Frequencies[mode], 5);
        return new Scene { IsDeck = true }.Path(drawn.Mesh, result.Frames, -1, Label, drawn.ByPiece)
            .Modes("Buckling modes", drawn.Mesh, result.Buckling?.Modes ?? [], Factor)
            .Modes("Natural modes", drawn.Mesh, result.Vibration?.Modes ?? [], Frequency);
    }

    private static Fact Level(Deck deck, DeckIncrement state, string label, string remark)
    {
        string factor = Digits.Significant(state.LoadFactor, 5);
        if (state.Reaction is not { } reaction)
        {
            return new Fact(label, factor, $"in step {state.Step}{remark}");
        }

        string load = deck.KilonewtonsPerReaction is { } kn
            ? Digits.Significant(kn * reaction) + " kN"
            : Digits.Significant(reaction, 5);
        return new Fact(label, load, $"reaction at a load factor of {factor} in step {state.Step}{remark}");
    }

    private static void Modes(
        HtmlPage page, ResultMesh mesh, string title, string quantity, IReadOnlyList<float[]> modes, IReadOnlyList<double> values)
    {
        if (modes.Count > 0)
        {
            page.Heading(title).Figures([.. modes.Take(MostModes).Select((shape, mode) => new Figure(
                Deformed(mesh, shape, MeshPicture.MagnificationFor(mesh, shape)),
                $"Mode {mode + 1}: {quantity} {Digits.Significant(values[mode], 5)}."))]);
        }
    }

    private static void Equilibrium(HtmlPage page, Resultants balance, Mesh mesh)
    {
        page.Heading("Equilibrium").Paragraph(
            $"The last state's out-of-balance forces are {Digits.Significant(balance.Residual, 2)} of the internal ones.");

        // An equation that a rigid translation would break is a lever with a support of its own, which no sum shows.
        static bool Balances(Tie tie, Dof along) =>
            1e-6 > Math.Abs(tie.Motion.Terms.Sum(term => term.Dof == along ? term.Factor : 0) - (tie.Dof == along ? 1 : 0));
        int[] axes = [.. Enumerable.Range(0, 3).Where(axis => mesh.Ties.All(tie => Balances(tie, Freedom.DofOf(axis))))];
        if (axes.Length > 0)
        {
            page.Table(["Resultant", "Loads", "Reactions"], axes.Select(axis => new[]
            {
                "Force " + "xyz"[axis],
                Rounded(balance.Force[(Axis)axis], balance),
                Rounded(balance.ReactionForce[(Axis)axis], balance),
            }));
        }
    }

    private static string Rounded(double force, Resultants balance) =>
        Digits.Significant(Math.Abs(force) < 1e-7 * Math.Max(balance.Force.Length, balance.ReactionForce.Length) ? 0 : force, 6);

    private static IEnumerable<string[]> Sections(Deck deck) =>
        deck.Mesh.Elements.DistinctBy(element => (element.Section.Part, element.Section.Thickness, element.Section.Material))
            .Select(element => element.Section is { Plies.Count: > 0 } layered
                ? [layered.Part, Thickness(element), $"{layered.Plies.Count} plies", Digits.None, Digits.None, Digits.None]
                : Row(element.Section.Part, Thickness(element), Digits.Whole(element.Section.Points), element.Section.Material))
            .Concat(deck.Mesh.Members.DistinctBy(member => member.Part).Select(member => member switch
            {
                Beam beam => Row(member.Part, "beam", Digits.None, beam.Material),
                Truss truss => Row(member.Part, "truss", Digits.None, truss.Material),
                _ => [member.Part, member is Spring ? "spring" : "mass", Digits.None, Digits.None, Digits.None, Digits.None],
            }));

    private static string Thickness(Element element) => element.Thicknesses is null
        ? Digits.Short(element.Section.Thickness)
        : "at nodes";

    private static string[] Row(string part, string size, string points, ShellMaterial material) =>
    [
        part, size, points, Digits.Short(material.E), Digits.Short(material.Nu),
        material.Flow is [var first, ..] ? Digits.Short(first.Stress) : Digits.None,
    ];

    private static Figure Curve(StepResult step)
    {
        bool driven = step.Curve[0].Reaction is not null;
        double Along(DeckIncrement state) => driven ? state.LoadFactor : state.LargestDisplacement;
        var chart = new Chart(driven ? "Load factor" : "Largest displacement", driven ? "Reaction" : "Load factor")
            .Line("", step.Curve.Select(Along).ToArray(), step.Curve.Select(state => state.Load).ToArray(), dots: true);
        if (step.FirstLimit is { } limit && limit != step.Peak)
        {
            chart.Points($"First limit, {Digits.Significant(limit.Load)}", new[] { Along(limit) }, new[] { limit.Load }, 4.5);
        }

        if (step is { Fell: true, Peak: { } peak })
        {
            chart.Points($"Peak, {Digits.Significant(peak.Load)}", new[] { Along(peak) }, new[] { peak.Load }, 4.5);
        }

        return new Figure(chart.ToSvg(), $"Step {step.Step.Number}. Each dot is a state of equilibrium.");
    }

    private static IEnumerable<Figure> LastState(DeckResult result, DrawnDeck drawn)
    {
        Frame last = result.Frames[^1];
        double factor = Math.Max(1, MeshPicture.MagnificationFor(result.Mesh, last.Displacements));
        yield return new Figure(
            Deformed(drawn.Mesh, last.Displacements, factor),
            $"The last state, {(factor == 1 ? "to scale" : $"displacements magnified {Digits.Short(factor)} times")}.");
        if (MeshPicture.Largest(last[Field.PlasticStrain]) is > 0 and var strain)
        {
            yield return new Figure(
                new MeshPicture(drawn.Mesh, View) { Displacements = last.Displacements, Magnification = factor }
                    .ByElement(
                        drawn.ByPiece(last[Field.PlasticStrain]), ColourScale.PlasticStrain("Equivalent plastic strain", strain)),
                "The largest plastic strain of each element in the last state; grey is elastic.");
        }
    }

    /// <summary>The shape, coloured by the component that moves most.</summary>
    private static string Deformed(ResultMesh mesh, float[] displacements, double magnification)
    {
        var (axis, values) = Enumerable.Range(0, 3).Select(k => (k, FieldSeries.Component(displacements, k)))
            .MaxBy(component => MeshPicture.Largest(component.Item2));
        return new MeshPicture(mesh, View) { Displacements = displacements, Magnification = magnification }
            .ByNode(values, ColourScale.Signed("Displacement along " + "xyz"[axis], MeshPicture.Largest(values)));
    }
}
