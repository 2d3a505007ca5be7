using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>One of the <see cref="Restraints"/>, with its key and its two states in words.</summary>
internal sealed record Restraint(
    string Key, Func<Restraints, bool?> Read, Func<Restraints, bool?, Restraints> With, string Held, string Free)
{
    public static IReadOnlyList<Restraint> All { get; } =
    [
        new(
            "restraints.stiffener_ends", all => all.StiffenerEnds, (all, held) => all with { StiffenerEnds = held },
            "Longitudinal stiffeners are built in at each end that stays plane",
            "Longitudinal stiffeners are free to turn at their ends, but for a stiffener that they are welded to"),
        new(
            "restraints.stiffener_twist", all => all.StiffenerTwist, (all, held) => all with { StiffenerTwist = held },
            "Stiffeners and their flanges are kept from twisting at the ends and at cross-frames",
            "Stiffeners are free to twist at the ends and at cross-frames"),
        new(
            "restraints.warping", all => all.Warping, (all, held) => all with { Warping = held },
            "The end sections stay plane",
            "The end sections are free to warp, unless they are built in"),
        new(
            "restraints.bearing", all => all.Bearing, (all, held) => all with { Bearing = held },
            "A patch or point load holds laterally what it bears on",
            "A patch or point load gives no lateral support"),
        new(
            "restraints.flange_twist", all => all.FlangeTwist, (all, held) => all with { FlangeTwist = held },
            "The flange cannot twist under a patch load",
            "The flange is free to twist under a patch load"),
        new(
            "restraints.flanges", all => all.Flanges, (all, held) => all with { Flanges = held },
            "Both flanges are held laterally all along",
            "The flanges are held laterally at the ends alone"),
    ];

    /// <summary>The restraints that are given, and the usual ones for the rest.</summary>
    public static Restraints Resolved(Restraints given, Restraints usual) =>
        All.Aggregate(given, (all, each) => each.With(all, each.Read(given) ?? each.Read(usual)));

    /// <summary>Those that are given although the model has no such restraint.</summary>
    public static IEnumerable<ModelProblem> Misplaced(Restraints given, Restraints usual, string[] otherKeys)
    {
        string[] own = [.. All.Where(each => each.Read(usual) is not null).Select(each => each.Key), .. otherKeys];
        return All.Where(each => each.Read(given) is not null && each.Read(usual) is null).Select(each => new ModelProblem(
            each.Key,
            "this model has no such restraint; remove the key."
                + (own.Length == 0 ? "" : $" It takes {string.Join(", ", own)}.")));
    }

    public static IEnumerable<Assumption> Assumptions(Restraints resolved) =>
        All.Where(each => each.Read(resolved) is not null).Select(each => new Assumption(
            "Restraint",
            each.Read(resolved) == true ? $"{each.Held} ({each.Key} = \"held\")." : $"{each.Free} ({each.Key} = \"free\")."));
}
