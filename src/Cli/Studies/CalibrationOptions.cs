using System.CommandLine;
using System.Globalization;
using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Studies;

namespace FemPlate.Cli;

/// <summary>The options of <c>calibrate</c> that say what to calibrate and on which assumptions.</summary>
internal sealed class CalibrationOptions
{
    private static readonly CalibrationRequest Defaults = new();

    private readonly Option<string> _method = One("--method", "ID", "The hand method to calibrate.");
    private readonly Option<string> _formula =
        One("--formula", "TEXT", "A formula in the table's columns: \"x = ...; k * x^2\".");
    private readonly Option<string[]> _fit = Many("--fit", "NAME=START", "Free constants of the formula, as in k=0.5,p=2.");
    private readonly Option<string> _weight =
        One("--analysis-weight", "W", "The weight of all analyses over that of all tests; by default 1.");
    private readonly Option<string> _groupBy =
        One("--group-by", "COLUMN", "Also calibrate each subset by a column or an expression.");
    private readonly Option<string> _correction =
        One("--correction", "RULE", "How b is found: least-squares (default) or mean-ratio.");
    private readonly Option<string> _vRt =
        One("--v-rt", "V", $"Variation from the basic variables; by default {Defaults.AnnexD.VRt}.");
    private readonly Option<string[]> _variation =
        Many("--variation", "COLUMN=V", "Find V_rt from the variation of these columns.");
    private readonly Option<string> _vFy =
        One("--v-fy", "V", $"Variation of the yield stress; by default {Defaults.AnnexD.VFy}.");
    private readonly Option<string> _vDelta = One("--v-delta", "V", "The model's scatter, if it is known beforehand.");
    private readonly Option<string> _folds = One("--folds", "N", $"Folds of the cross-validation; by default {Defaults.Folds}.");
    private readonly Option<string> _bootstrap =
        One("--bootstrap", "N", $"Resamples; by default {Defaults.Resamples}, 0 for no intervals.");
    private readonly Option<string> _seed = One("--seed", "N", $"Seed of the folds and resamples; by default {Defaults.Seed}.");

    public Option<string> Candidates { get; } =
        One(Studies.Candidates.Option, "FILE", "Methods and formulas to compare. The first is calibrated in full.");

    public Option<string[]> Analyses { get; } =
        Many("--analyses", "TABLE,TABLE", "Results of sweeps to fit to beside the tests, with a model factor.");

    public IEnumerable<Option> All =>
    [
        _method, _formula, _fit, Candidates, Analyses, _weight, _groupBy, _correction, _vRt, _variation, _vFy, _vDelta, _folds,
        _bootstrap, _seed,
    ];

    public CalibrationRequest Read(ParseResult parsed)
    {
        double? Number(Option<string> option) => parsed.GetValue(option) is { } text ? ParseNumber(text, option) : null;
        int? Whole(Option<string> option) => Number(option) switch
        {
            null => null,
            double number when number is >= 0 and <= int.MaxValue && double.IsInteger(number) => (int)number,
            _ => throw new ModelException(option.Name, "give a whole number that is not negative."),
        };

        if (Number(_weight) is not null && TableOptions.Entries(parsed, Analyses).Length == 0)
        {
            throw new ModelException(_weight.Name, $"needs {Analyses.Name}.");
        }

        var variations = NamedValues(parsed, _variation, otherwise: null);
        return variations.Length > 0 && Number(_vRt) is not null
            ? throw new ModelException(_vRt.Name, $"{_variation.Name} already decides V_rt. Give one of the two.")
            : new CalibrationRequest
            {
                Method = parsed.GetValue(_method),
                Formula = parsed.GetValue(_formula),
                Constants = NamedValues(parsed, _fit, otherwise: 1),
                Variations = variations,
                AnalysisWeight = Number(_weight) ?? Defaults.AnalysisWeight,
                GroupBy = parsed.GetValue(_groupBy),
                Folds = Whole(_folds) ?? Defaults.Folds,
                Resamples = Whole(_bootstrap) ?? Defaults.Resamples,
                Seed = Whole(_seed) ?? Defaults.Seed,
                AnnexD = new AnnexDOptions
                {
                    Correction = parsed.GetValue(_correction) is { } rule ? Correction(rule) : Defaults.AnnexD.Correction,
                    VRt = Number(_vRt) ?? Defaults.AnnexD.VRt,
                    VFy = Number(_vFy) ?? Defaults.AnnexD.VFy,
                    KnownVDelta = Number(_vDelta),
                },
            };
    }

    private static Option<string> One(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static Option<string[]> Many(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static double ParseNumber(string text, Option option) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number
            : throw new ModelException(option.Name, $"\"{text}\" is not a number. Write decimals with a point.");

    private static NamedValue[] NamedValues(ParseResult parsed, Option<string[]> option, double? otherwise) =>
    [
        .. TableOptions.Entries(parsed, option).Select(entry => entry.Split('=', StringSplitOptions.TrimEntries) switch
        {
            [{ Length: > 0 } name, var value] => new NamedValue(name, ParseNumber(value, option)),
            [var name] when otherwise is { } start && !char.IsDigit(name[0]) => new NamedValue(name, start),
            _ => throw new ModelException(option.Name, $"write {option.HelpName} with a decimal point, not \"{entry}\"."),
        }),
    ];

    private MeanCorrection Correction(string name)
    {
        var rules = Enum.GetValues<MeanCorrection>().ToDictionary(CalibrationRequest.NameOf);
        return rules.TryGetValue(name, out var rule)
            ? rule
            : throw new ModelException(_correction.Name, Spelling.NotAmong(name, [.. rules.Keys]));
    }
}
