using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Girders;

namespace FemPlate.Studies;

/// <summary>One finite-element analysis of a sweep or a validation.</summary>
internal sealed record FeCase(StructuralModel Model, AnalysisOptions Options) : ICase
{
    public const int KeyBytes = 16;
    public static readonly string Program = $"{Product.Version} {Product.Build}";

    public string Key()
    {
        var text = new StringBuilder(Program);
        Describe(Options.ByEurocode || Model is LaunchGirder ? Model : Model with { Factors = new() }, text);
        Describe(Options with { Threads = null }, text);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text.ToString())), 0, KeyBytes);
    }

    public CaseResult Analyse(CancellationToken cancellation, Fem.IElementDevice? device = null, Fem.IJournal? journal = null)
    {
        var machine = new Modelling.Machine { Device = device, Journal = journal };
        var result = Analysis.Run(Model, Options with { Threads = 1, Machine = machine }, null, cancellation);
        return CaseResult.Of(json => json.WriteFigures(result));
    }

    // By reflection, so that a property added to a description cannot be forgotten here.
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Native/Descriptions.xml keeps every field.")]
    private static void Describe(object? value, StringBuilder text)
    {
        text.Append('(');
        if (value is null or IConvertible)
        {
            text.Append(Convert.ToString(value, CultureInfo.InvariantCulture));
        }
        else if (value is Modelling.Xyz[] or CurvePoint[])
        {
            // A scan or a coupon may have a million points.
            text.Append(Convert.ToHexString(SHA256.HashData(value is CurvePoint[] curve
                ? MemoryMarshal.AsBytes(curve.AsSpan())
                : MemoryMarshal.AsBytes(((Modelling.Xyz[])value).AsSpan()))));
        }
        else if (value is IEnumerable items)
        {
            foreach (object? item in items)
            {
                Describe(item, text);
            }
        }
        else
        {
            text.Append(value.GetType().Name);
            for (var type = value.GetType(); type is not null; type = type.BaseType)
            {
                const BindingFlags Own =
                    BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
                foreach (var field in type.GetFields(Own).OrderBy(field => field.Name, StringComparer.Ordinal))
                {
                    Describe(field.GetValue(value), text);
                }
            }
        }

        text.Append(')');
    }
}
