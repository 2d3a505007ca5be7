using System.Globalization;
using System.Text;

namespace FemPlate.Formats;

/// <summary>Tells the files that this program wrote from a user's of the same names, by how they begin and end.</summary>
internal static class OwnFiles
{
    /// <summary>How the table of a plot's numbers begins, and a model file that was made of a test.</summary>
    public const string PlotHeader = "plot_series,", ModelHeader = "# Written by " + Product.Name;

    /// <summary>The subfolders of those.</summary>
    public const string PlotsFolder = "plots", ModelsFolder = "models";

    // Enough for the header of the widest table.
    private const int Sample = 1 << 16;

    private static readonly string[] Results =
    [
        "report.html", CurveTable.FileName, DeckFiles.HistoryName, EnvelopeTables.Supports, EnvelopeTables.Panels,
        EnvelopeTables.Reactions, "results.csv", "predictions.csv", Hdf5File.Name, XdmfFile.Name,
    ];

    /// <summary>Why a file must not be replaced; null if it may be, or is not there.</summary>
    public static string? Objection(string path)
    {
        var file = new FileInfo(path);
        if (!file.Exists || file.Length == 0)
        {
            return Directory.Exists(path) ? "is a folder" : null;
        }

        string text = Ends(file);
        return !IsOwn(file, text) ? $"was not written by {Product.Name}"
            : IsLater(file.Name, text) ? $"was written by a later version of {Product.Name}"
            : null;
    }

    /// <summary>Our results in a folder, but for those named.</summary>
    public static IEnumerable<string> Besides(OutputFolder folder, IEnumerable<string> names) =>
        Results.Except(names).Where(name => IsThereAndOurs(folder.PathOf(name)));

    private static bool IsThereAndOurs(string path)
    {
        try
        {
            return File.Exists(path) && Objection(path) is null;
        }
        catch (Exception error) when (FileFault.Is(error))
        {
            return false;
        }
    }

    private static bool IsOwn(FileInfo file, string text)
    {
        string name = file.Name;
        bool Begins(string start) => text.StartsWith(start, StringComparison.Ordinal);
        bool Has(string part) => text.Contains(part, StringComparison.Ordinal);
        return name switch
        {
            SummaryJson.FileName => SummaryFormat(text) is not null,
            "report.html" => Has($"<footer>{Product.Name} "),
            CurveTable.FileName => Begins("step,load_kn,displacement_mm,web_") || Begins("step,increment,load_factor,reaction,"),
            DeckFiles.HistoryName => Begins("step,increment,load_factor,set,node,"),
            EnvelopeTables.Supports => Begins("position_mm,support,station_mm,"),
            EnvelopeTables.Panels => Begins("panel,from_mm,web_thickness_mm,passes"),
            EnvelopeTables.Reactions => Begins("position_mm,yard_largest_kn,support_0_kn,"),
            "results.csv" => Has(",outside_range,") && Has(",format,version"),
            "predictions.csv" => Has(",test_over_r_t,delta,") || Has(",beta,gamma_needed") || (Has("_ratio,") && Has(",remarks")),

            // The root group, with these names, is written last.
            Hdf5File.Name => Has("mesh") && Has("curve") && Has("format") && Has("version"),
            XdmfFile.Name => Has($"<!-- {Product.Name} "),
            Checkpoint.FileName => Begins(CheckpointHeader.Opening),
            _ when file.Extension == ".svg" => Has($"<desc>{Product.Name} "),
            _ when file.Extension == ".toml" && file.Directory?.Name == ModelsFolder => Begins(ModelHeader),
            _ when file.Extension == ".csv" && file.Directory?.Name == PlotsFolder => Begins(PlotHeader),

            // Other names are ours alone: digests, and files in our own subfolders.
            _ => !Deck.IsDeck(name) || Has($", exported by {Product.Name} "),
        };
    }

    private static bool IsLater(string name, string text) =>
        name == SummaryJson.FileName ? SummaryFormat(text) > Product.ResultFormat
        : CheckpointHeader.FormatOf(text) > CheckpointHeader.Format;

    private static int? SummaryFormat(string text) =>
        text.Split(['{', ':', ',', ' ', '\r', '\n'], 5, StringSplitOptions.RemoveEmptyEntries)
            is ["\"format\"", var number, "\"version\"", ['"', ..], ..]
        && int.TryParse(number, CultureInfo.InvariantCulture, out int format) ? format : null;

    private static string Ends(FileInfo file)
    {
        using var handle = File.OpenHandle(file.FullName, share: FileShare.ReadWrite | FileShare.Delete);
        int size = (int)Math.Min(file.Length, Sample);
        byte[] ends = new byte[2 * size];
        RandomAccess.Read(handle, ends.AsSpan(0, size), 0);
        RandomAccess.Read(handle, ends.AsSpan(size), file.Length - size);
        int start = ends.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        return Encoding.Latin1.GetString(ends.AsSpan(start));
    }
}
