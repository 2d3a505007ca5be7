using static System.FormattableString;

namespace FemPlate.Analytical;

// A flag or a refusal arises only here, so that each has its condition.
public sealed partial class Worksheet
{
    /// <summary>Published limits are rounded, so a value within this share of one counts as inside.</summary>
    private const double RangeRounding = 0.01;

    private readonly List<HandCondition> _conditions = [];
    private readonly List<string> _flags = [];
    private readonly List<Condition> _waived = [];
    private string? _reason;

    internal bool IsRefused => _reason is not null;

    /// <summary>Enters a condition with its consequence, and hands back whether it holds.</summary>
    public bool Check(Condition condition, bool holds, string figures = "")
    {
        ArgumentNullException.ThrowIfNull(condition);
        if (holds || _waived.Contains(condition))
        {
            List(condition, ConditionStatus.Met, figures);
            return holds;
        }

        List(condition, ConditionStatus.NotMet, figures.Length == 0 ? condition.Otherwise : $"{figures}: {condition.Otherwise}");
        if (condition.Consequence == Consequence.NoLoad)
        {
            _reason = condition.Otherwise;
        }
        else if (condition.Consequence == Consequence.Flag && !_flags.Contains(condition.Otherwise))
        {
            _flags.Add(condition.Otherwise);
        }

        return false;
    }

    internal bool AtMost(Condition condition, double value, double limit, string unit = "") =>
        Check(condition, value <= limit, $"{Figure(value)} against at most {Figure(limit)} {unit}".TrimEnd());

    internal bool AtLeast(Condition condition, double value, double limit, string unit = "") =>
        Check(condition, value >= limit, $"{Figure(value)} against at least {Figure(limit)} {unit}".TrimEnd());

    /// <summary>Enters conditions that no model can settle.</summary>
    public void Assume(params ReadOnlySpan<Condition> assumed)
    {
        foreach (Condition condition in assumed)
        {
            Unchecked(condition, condition.Otherwise);
        }
    }

    /// <summary>Leaves conditions of a borrowed rule off the sheet, where other checks settle them.</summary>
    internal void Waive(params ReadOnlySpan<Condition> settled) => _waived.AddRange(settled);

    /// <summary>Enters the flags that the same formula raises at another place, but for those that stand here already.</summary>
    internal void AdoptFlags(Worksheet other, string where)
    {
        foreach (string flag in other._flags.Where(flag => !_flags.Exists(own => own.EndsWith(flag, StringComparison.Ordinal))))
        {
            HandCondition unmet = other._conditions.First(each => each.Detail.EndsWith(flag, StringComparison.Ordinal));
            Check(Condition.Flagging(unmet.Clause, $"{where}, {unmet.Statement}", $"{where}, {flag}"), holds: false);
        }
    }

    /// <summary>Enters a condition that this model lacks the data for.</summary>
    internal void Unchecked(Condition condition, string why) => List(condition, ConditionStatus.Unchecked, why);

    /// <summary>The condition that a parameter lies in the range for which the method was derived or tested.</summary>
    public void Range(string parameter, double value, double least, double most)
    {
        bool below = value < (1 - RangeRounding) * least;
        bool above = value > (1 + RangeRounding) * most;
        string statement = least == 0 ? Invariant($"{parameter} is at most {most}")
            : double.IsInfinity(most) ? Invariant($"{parameter} is at least {least}")
            : Invariant($"{parameter} lies between {least} and {most}");
        string flag = below ? Invariant($"{parameter} = {value:0.###} is below the method's range, which starts at {least}")
            : above ? Invariant($"{parameter} = {value:0.###} is above the method's range, which ends at {most}")
            : "";
        Check(Condition.Flagging("range", statement, flag), !below && !above, below || above ? "" : Figure(value));
    }

    private static string Figure(double value) => Math.Abs(value) switch
    {
        >= 1000 => Invariant($"{value:0}"),
        >= 10 => Invariant($"{value:0.#}"),
        _ => Invariant($"{value:G3}"),
    };

    private void List(Condition condition, ConditionStatus status, string detail)
    {
        if (!_waived.Contains(condition))
        {
            _conditions.Add(new HandCondition(condition.Clause, condition.Statement, status, detail));
        }
    }
}
