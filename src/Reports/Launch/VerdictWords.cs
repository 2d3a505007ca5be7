using FemPlate.Analytical;

namespace FemPlate.Reports;

/// <summary>The verdict on a launch in words, for the terminal and the report alike.</summary>
internal static class VerdictWords
{
    /// <summary>It never rounds a failure to 1.</summary>
    public static string Ratio(double ratio) => Digits.Fixed(ratio > 1 ? Math.Max(ratio, 1.001) : ratio, 3);

    public static string Headline(LaunchVerdict verdict) =>
        $"{(verdict.Passed ? "PASSED" : "FAILED")}, utilisation {Ratio(verdict.Utilisation)}";

    /// <summary>The check that governs, with its place.</summary>
    public static string Governing(LaunchVerdict verdict)
    {
        var (position, station, support, _) = verdict.Governing.Occasion;
        string where = verdict.Governing.Bay is { Along: var bay } ? $"in the bay from {Metres(bay.From)} to {Metres(bay.To)} m"
            : support is { } number ? "over " + SupportName(number)
            : "in a span";
        return Name(verdict.Governing.Check) + (verdict.CriterionOf(verdict.Governing) is { } rule ? $" ({rule.Method.Id})" : "")
            + (verdict.Launch.Bridge is null ? ""
                : $", at station {Metres(station)} m {where}, "
                    + $"{Metres(position)} m into the launch");
    }

    /// <summary>What stands under the headline, as labels with their texts.</summary>
    public static IEnumerable<(string Label, string Text)> Statements(LaunchVerdict verdict)
    {
        if (Circumstances(verdict) is { Length: > 0 } circumstances)
        {
            yield return ("Worst with", circumstances);
        }

        foreach (Remedy remedy in verdict.Remedies.OrderBy(each => each.Utilisation is null ? 2 : each.Utilisation > 1 ? 1 : 0))
        {
            yield return remedy.Utilisation switch
            {
                null => ("No help", remedy.Text),
                <= 1 and var use => ("Would pass", $"{remedy.Text} The utilisation is then {Ratio(use)}."),
                { } use => ("Would help", $"{remedy.Text} Another check then remains at {Ratio(use)}."),
            };
        }

        if (verdict is { Governing: { Check: LaunchCheck.Shells, Ratio: < SectionLimits.MostUse }, Unfinished: null })
        {
            yield return ("Would pass", $"{Digits.Fixed(Math.Floor(100 / verdict.Utilisation), 0)} % of the loads. "
                + "The hand methods pass, so the cause lies in what they leave out, such as the make of the shoe.");
        }

        yield return ("Factors", Factors(verdict.Launch));
        yield return ("Not checked", string.Join("; ", verdict.NotChecked) + ".");
    }

    /// <summary>The terms of each check. Its first row is the header.</summary>
    public static List<string[]> Terms(LaunchVerdict verdict) =>
    [
        ["Check", "Utilisation", "eta1", "eta2", "eta3", "Sum", "Rule"],
        .. verdict.Checks.Select(check => new[]
        {
            Name(check.Check), Ratio(check.Ratio), Term(check.Terms.Eta1), Term(check.Terms.Eta2), Term(check.Terms.Eta3),
            Term(verdict.SumOf(check)), Rule(check, verdict.CriterionOf(check)),
        }),
    ];

    /// <summary>What acts in each check, without factors, and where.</summary>
    public static List<string[]> Actions(LaunchVerdict verdict)
    {
        string[] OfBridge(params string[] cells) => verdict.Launch.Bridge is null ? [] : cells;
        string[] Row(CheckUse check) =>
        [
            Name(check.Check), check.Actions.Force > 0 ? Digits.Fixed(check.Actions.Force / 1e3, 1) : "",
            Digits.Fixed(check.Actions.Hogging / 1e6, 0), Digits.Fixed(Math.Abs(check.Actions.Shear) / 1e3, 1),
            verdict.BearingOf(check) is { } length ? Digits.Fixed(length, 0) : "",
            .. OfBridge(
                Metres(check.Occasion.StationMm),
                check.Occasion.Support is { } support ? Digits.Whole(support) : "",
                Metres(check.Occasion.PositionMm)),
        ];
        return
        [
            [
                "Without factors", "Force, kN", "Hogging, kNm", "Shear, kN", "Bearing, mm",
                .. OfBridge("Station, m", "Support", "Launch, m"),
            ],
            .. verdict.Checks.Select(Row),
        ];
    }

    public static string SupportName(int support) => (support < 0 ? "yard support " : "support ") + Digits.Whole(support);

    public static string Metres(double mm) => Digits.Fixed(mm / 1000, 2);

    public static string Name(LaunchCheck check) => check switch
    {
        LaunchCheck.Reversible => "Reversible pass",
        LaunchCheck.Patch => "Patch load",
        LaunchCheck.PatchAndBending => "Patch load with bending",
        LaunchCheck.PatchAndShear => "Patch load with shear",
        LaunchCheck.Hogging => "Hogging moment",
        LaunchCheck.Sagging => "Sagging moment",
        LaunchCheck.Shear => "Shear",
        LaunchCheck.BendingAndShear => "Bending with shear",
        LaunchCheck.LateralBuckling => "Lateral-torsional buckling",
        LaunchCheck.NoseJoint => "Joint of the nose",
        _ => "Passes by shells",
    };

    private static string Term(double? value) => value is null ? "" : Digits.Fixed(value, 3);

    private static string Rule(CheckUse check, LaunchCriterion? rule) => (check.Check, rule) switch
    {
        (LaunchCheck.Reversible, { }) => WithBending(rule) + ", each <= 1",
        (LaunchCheck.PatchAndBending, { }) => WithBending(rule),
        (LaunchCheck.PatchAndShear, { ShearRule: var (force, shear) }) =>
            $"eta2^{Digits.Short(force)} + eta3^{Digits.Short(shear)} <= 1",
        (LaunchCheck.Patch, _) => "eta2 <= 1",
        (LaunchCheck.Shear, _) => "eta3 <= 1",
        (LaunchCheck.BendingAndShear, _) => "eta1 + (1 - M_f/M_pl) (2 eta3 - 1)^2 <= 1, if eta3 > 0.5",
        (LaunchCheck.LateralBuckling, _) => $"eta1 <= chi_LT = {Term(check.Terms.Eta1 / check.Ratio)}; "
            + $"M_cr = {Digits.Fixed(check.Bay?.CriticalMoment / 1e6, 0)} kNm, C1 = {Digits.Fixed(check.Bay?.Gain, 2)}",
        (LaunchCheck.NoseJoint, _) => "each <= 1",
        (LaunchCheck.Shells, _) => "equilibrium, and a reversible pass",
        _ => "eta1 <= 1",
    };

    private static string WithBending(LaunchCriterion rule) =>
        $"eta2 + {Digits.Short(rule.MomentWeight)} eta1 <= {Digits.Short(rule.Limit)}";

    private static string Factors(LaunchGirder launch)
    {
        PartialFactors factors = launch.Factors;
        return $"Ultimate ({launch.PatchMethod}): gamma_G = {Digits.Short(factors.GammaG)}, "
            + $"gamma_M0 = {Digits.Short(factors.GammaM0)}, gamma_M1 = {Digits.Short(factors.GammaM1)}."
            + (launch.ServiceabilityMethod is not { } method ? ""
                : $" Service ({method}): gamma_G_ser = {Digits.Short(factors.GammaGSer)}, "
                    + $"gamma_M_ser = {Digits.Short(factors.GammaMSer)}.");
    }

    /// <summary>The temperature, and the offsets of the nearest supports.</summary>
    private static string Circumstances(LaunchVerdict verdict)
    {
        const int Nearest = 4;
        var (position, station, _, (offsets, temperature)) = verdict.Governing.Occasion;
        double Distance(int support) =>
            Math.Abs(
                position - station - LaunchEnvelope.Of(verdict.Launch)!.Layout.Supports.First(each => each.Number == support).X);
        IEnumerable<string> parts =
            from offset in offsets.OrderBy(each => Distance(each.Support)).Take(Nearest)
            where offset.Mm != 0
            orderby offset.Support
            let size = Digits.Short(Math.Round(Math.Abs(offset.Mm), 1))
            select $"{SupportName(offset.Support)}: {size} mm {(offset.Mm > 0 ? "high" : "low")}";
        return string.Join("; ", temperature == 0 ? parts
            : parts.Append($"the top {Digits.Short(Math.Abs(temperature))} K {(temperature > 0 ? "warmer" : "colder")}"));
    }
}
