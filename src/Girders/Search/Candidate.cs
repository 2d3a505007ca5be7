using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>An imperfection that may govern.</summary>
/// <param name="Name">It in words.</param>
/// <param name="Shape">In mm.</param>
internal sealed record Candidate(string Name, Shape Shape)
{
    /// <summary>The buckling modes that are tried.</summary>
    public const int Modes = 5;

    // EN 1993-1-5, C.5(5): the share of the imperfections that accompany the leading one.
    private const double Accompanying = 0.7;

    /// <summary>Whether it is its own mirror image in the middle of the length.</summary>
    public bool IsSymmetric { get; init; }

    /// <summary>For a buckling mode alone, its index.</summary>
    public int? Mode { get; init; }

    /// <summary>What the options ask to be tried, with both signs and the likeliest first.</summary>
    public static IEnumerable<Candidate> Of(ShellPreset preset, IReadOnlyList<Shape> modes)
    {
        var sized = modes.Select(mode => (Mode: mode, Size: preset.Tolerances.Size(mode))).ToArray();
        IEnumerable<Candidate> alone =
            from k in Enumerable.Range(0, sized.Length)
            let type = sized[k].Size.Flaw is { } flaw ? $" ({NameOf(flaw)})" : ""
            from size in new[] { sized[k].Size.Amplitude, -sized[k].Size.Amplitude }
            select new Candidate(Invariant($"{size:0.###} mm of buckling mode {k + 1}{type}"), size * modes[k]) { Mode = k };

        // Each type takes the shape of its lowest mode, where it has one.
        Shape Pattern(Flaw flaw) => preset.Tolerances.Filled(
            sized.Where(each => each.Size.Flaw == flaw).Select(each => each.Size.Amplitude * each.Mode).FirstOrDefault()
                ?? new Shape(preset.Mesh),
            flaw);
        (Flaw Flaw, Shape Shape)[] Types() => [.. preset.Tolerances.Flaws.Select(flaw => (flaw, Pattern(flaw)))];
        if (preset.Options.ByEurocode)
        {
            (Flaw Flaw, Shape Shape)[] types = Types();
            return [.. types.SelectMany(type => Combinations(types, type.Flaw)), .. alone];
        }

        return
        [
            Completed(preset, modes, reversed: false),
            Completed(preset, modes, reversed: true),
            .. preset.LacksTwist ? Combinations(Types(), Flaw.StiffenerBow).Where((_, signs) => signs % 2 == 0) : [],
            .. alone,
        ];
    }

    private static Candidate Completed(ShellPreset preset, IReadOnlyList<Shape> modes, bool reversed)
    {
        var first = new InitialShape(preset, [new Imperfection { Mode = 1, Reversed = reversed }], modes);
        return new(first.Name, first.Shape);
    }

    /// <summary>One type leads, with every choice of signs. That of the first type changes fastest.</summary>
    private static IEnumerable<Candidate> Combinations((Flaw Flaw, Shape Shape)[] types, Flaw leading) =>
        from signs in Enumerable.Range(0, 1 << types.Length)
        let terms = types.Index().OrderBy(type => type.Item.Flaw != leading).Select(type => (
            type.Item.Flaw,
            type.Item.Shape,
            Share: (type.Item.Flaw == leading ? 1 : Accompanying) * ((signs >> type.Index) % 2 == 0 ? 1 : -1))).ToArray()
        select new Candidate(
            string.Join(", ", terms.Select(term => Invariant($"{100 * term.Share:+0;-0} % {NameOf(term.Flaw)}"))),
            terms.Select(term => term.Share * term.Shape).Aggregate((sum, term) => sum + term));

    private static string NameOf(Flaw flaw) => flaw switch
    {
        Flaw.PanelBuckle => "panel buckles",
        Flaw.StiffenerBow => "stiffener bow",
        Flaw.Twist => "twist",
        _ => "member bow",
    };
}
