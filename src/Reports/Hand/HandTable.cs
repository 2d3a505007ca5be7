using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Reports;

/// <summary>The hand methods of one model as cells of text, for the terminal and the report alike.</summary>
internal sealed class HandTable
{
    private const string InteractionTitle = "with M, V", RatioTitle = "FE/hand", UncheckedTitle = "unchecked";
    private const string FactorTitle = "load factor", AgainstFactorTitle = "against";

    private readonly List<string> _remarks = [];

    public HandTable(IReadOnlyList<HandResult> results, FeLoads? fe = null)
    {
        bool ofGirder = results.Any(result => result.Location is not null);
        List<(string Title, Func<HandResult, string> Cell)> columns =
            [ofGirder ? (FactorTitle, result => Load(result.LoadFactor)) : ("load kN", result => Load(result.ResistanceKn))];
        void Column(string title, Func<HandResult, double?> value, Func<double?, string> show)
        {
            if (results.Any(result => value(result) is not null))
            {
                columns.Add((title, result => value(result) is { } number ? show(number) : ""));
            }
        }

        Column(RatioTitle, result => fe?.Over(result), Ratio);
        if (ofGirder)
        {
            Column(AgainstFactorTitle, result => fe?.AgainstFactor(result), Load);
            Column("moment kNm", result => result.ResistanceKnm, Load);
            Column("load kN", result => result.ResistanceKn, Load);
        }
        else
        {
            Column("against kN", result => fe?.Against(result), Load);
        }

        Column(InteractionTitle, result => result.WithInteractionKn, Load);
        Column("psi", result => result.Psi, psi => Digits.Fixed(psi, 3));
        Column("utilisation", result => result.Values.FirstOrDefault(value => value.Name == "utilisation")?.Value, Ratio);
        Column(UncheckedTitle, Unchecked, count => Digits.Fixed(count, 0));

        Titles = [.. columns.Select(column => column.Title)];
        Row RowOf(HandResult result) => new(result, [.. columns.Select(column => column.Cell(result))], Remark(result));
        var groups = results.GroupBy(result => result.Location).SelectMany(here => here.GroupBy(Heading));
        Groups = [.. groups.Select(group => new Group(group.Key, [.. group.Select(RowOf)]))];
        Verdict = ofGirder ? VerdictOn(results) : null;
    }

    /// <summary>A method, its figures, and the numbers of the remarks on it.</summary>
    public sealed record Row(HandResult Result, IReadOnlyList<string> Cells, string Remarks);

    /// <summary>The methods whose loads stand for the same thing, at the same location.</summary>
    public sealed record Group(string Heading, IReadOnlyList<Row> Rows);

    /// <summary>The titles over a row's cells.</summary>
    public IReadOnlyList<string> Titles { get; }

    public IReadOnlyList<Group> Groups { get; }

    /// <summary>For a whole girder, which check governs, and where none applies.</summary>
    public string? Verdict { get; }

    /// <summary>Each flag and each reason for a missing load, once. The first has the number 1.</summary>
    public IReadOnlyList<string> Remarks => _remarks;

    /// <summary>How to read the columns that need it, a sentence or two for each.</summary>
    public IReadOnlyList<string> Legend => [.. Titles.Select(Explanation).OfType<string>()];

    /// <summary>A result's id, with its location if it has one.</summary>
    public static string Name(HandResult result) => result.Location is null ? result.Id : $"{result.Id} ({result.Location})";

    /// <summary>A condition's status in a word or two.</summary>
    public static string Status(HandCondition condition) => condition.Status switch
    {
        ConditionStatus.Met => "met",
        ConditionStatus.NotMet => "NOT MET",
        _ => "unchecked",
    };

    /// <summary>A result's conditions, with those that need attention last.</summary>
    /// <remarks>The key is an integer, as sorting by a tuple is compiled at every start.</remarks>
    public static IEnumerable<HandCondition> Conditions(HandResult result) =>
        result.Conditions.OrderBy(condition => condition.Status == ConditionStatus.NotMet ? int.MaxValue : (int)condition.Status);

    /// <summary>An intermediate value. A count or a class keeps no decimals.</summary>
    public static string Number(double value) =>
        double.IsInteger(value) && Math.Abs(value) < 100 ? Digits.Fixed(value, 0) : Digits.Significant(value);

    /// <summary>A result's notes and flags, each as a line.</summary>
    public static IEnumerable<string> Comments(HandResult result) =>
        [.. result.Notes.Select(note => "note: " + note), .. result.Flags.Select(flag => "FLAG: " + flag)];

    private static string? Explanation(string title) => title switch
    {
        FactorTitle =>
            "\"load factor\" multiplies the rising loads, beside the constant ones and with each method's interaction.",
        RatioTitle =>
            "\"FE/hand\" divides by \"against\": no partial factor, and the analysis's moment if the method has a rule.",
        AgainstFactorTitle => "A girder fails in one way, so a ratio below 1 means little for the checks of the other ways.",
        InteractionTitle =>
            $"\"load\" leaves out the interaction of moment and shear; \"{title}\" applies the method's own rule.",
        UncheckedTitle => "\"unchecked\" counts the conditions that the load assumes. Each method's worksheet lists them.",
        _ => null,
    };

    private static string VerdictOn(IReadOnlyList<HandResult> results)
    {
        if (results.FirstOrDefault(result => result.Governs) is { } lowest)
        {
            return $"Of the Eurocode's checks, {Name(lowest)} governs, at a load factor of {Load(lowest.LoadFactor)}.";
        }

        string[] gaps = [.. results.Where(result => result.Id == Uncovered.Method.Id).Select(result => result.Location!.Name)];
        return gaps.Length == 0
            ? ""
            : $"No check governs. The methods miss a way to fail, so the girder may carry less: see {string.Join(", ", gaps)}.";
    }

    private static double? Unchecked(HandResult result) =>
        result.Reason is null ? result.Conditions.Count(condition => condition.Status == ConditionStatus.Unchecked) : null;

    private static string Load(double? value) => value is null ? "-" : Digits.Significant(value);

    private static string Ratio(double? value) => Digits.Fixed(value, 2);

    private static string Heading(HandResult result) => result switch
    {
        { Location: null } => Heading(result.Role),
        { Role: HandRole.Resistance } => result.Location.ToString(),
        _ => $"{result.Location.Name}: {Heading(result.Role).ToLowerInvariant()}",
    };

    private static string Heading(HandRole role) => role switch
    {
        HandRole.Resistance => "Resistance",
        HandRole.Bound => "Bounds and special cases",
        HandRole.Serviceability => "Largest reversible load",
        HandRole.Design => "At a given force: see the worksheets",
        _ => "Elastic buckling",
    };

    private string Remark(HandResult result)
    {
        List<int> numbers = [];
        foreach (string remark in result.Reason is { } reason ? ["no load: " + reason] : result.Flags)
        {
            if (!_remarks.Contains(remark))
            {
                _remarks.Add(remark);
            }

            numbers.Add(_remarks.IndexOf(remark) + 1);
        }

        numbers.Sort();
        return string.Join(", ", [.. result.Governs ? ["GOVERNS"] : (string[])[], .. numbers.Select(n => Digits.Whole(n))]);
    }
}
