using System.Globalization;
using System.Text;
using FemPlate.Fem;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>The text that a checkpoint begins with: all that the bits of a run depend on, as names and values.</summary>
internal sealed class CheckpointHeader
{
    public const int Format = 1;
    public const string Opening = Product.Name + " checkpoint, format ";
    private const string Is = " = ", Checksum = "checksum";
    private const int MostBytes = 4 << 20, MostChanges = 5;
    private readonly OrderedDictionary<string, string> _facts = [];

    public CheckpointHeader(IElementDevice? device, IEnumerable<(string Name, string Value)> model)
    {
        _facts["the version of FemPlate"] = Product.Version;
        _facts["the build of FemPlate"] = Product.Build;
        _facts["the processor's vector width"] = (64 * Machine.Lanes).ToString(CultureInfo.InvariantCulture);
        _facts["--device"] = device?.Name ?? "cpu";
        foreach (var (name, value) in model)
        {
            _facts[name] = value.ReplaceLineEndings(" ");
        }
    }

    public static CheckpointHeader Of(ModelFile model, IElementDevice? device) =>
        new(device, model.Keys.Select(key => (key.Key, key.Text)).Concat(model.NamedFiles.Select(ChecksumOf)));

    public static CheckpointHeader Of(Deck deck, IElementDevice? device) =>
        new(device, [("the checksum of the deck and its includes", $"{deck.Checksum:x8}")]);

    /// <summary>The format that a checkpoint's text names; null if it is none.</summary>
    public static int? FormatOf(string text) =>
        text.StartsWith(Opening, StringComparison.Ordinal)
        && int.TryParse(text[Opening.Length..].Split('\n', 2)[0], CultureInfo.InvariantCulture, out int format) ? format : null;

    /// <summary>Its lines, their checksum, and an empty line.</summary>
    public string Text()
    {
        string lines = $"{Opening}{Format}\n" + string.Concat(_facts.Select(fact => $"{fact.Key}{Is}{fact.Value}\n"));
        return lines + LastLine(lines) + "\n";
    }

    /// <summary>Reads past a stored header. Says why this run cannot continue from it; null if it can.</summary>
    public string? Objection(Stream stream)
    {
        byte[] start = new byte[Math.Min(stream.Length, MostBytes)];
        stream.ReadExactly(start);
        int end = start.AsSpan().IndexOf("\n\n"u8);
        stream.Position = end + 2;
        string text = Encoding.UTF8.GetString(start, 0, end + 1);
        string lines = text[..(text.LastIndexOf("\n" + Checksum + Is, StringComparison.Ordinal) + 1)];
        return FormatOf(text) > Format ? "was written by a later version of FemPlate"
            : text != lines + LastLine(lines) ? "is damaged"
            : Changes(lines) is [_, ..] changes ? "is of another analysis: " + string.Join("; ", changes.Take(MostChanges))
            : null;
    }

    private static (string Name, string Value) ChecksumOf((string Key, string Path) file)
    {
        using MemoryStream bytes = TextFile.Bytes(file.Path, TableFile.MostMegabytes);
        return ($"the checksum of the file in {file.Key}", $"{Crc.Of(bytes.ToArray()):x8}");
    }

    private static string LastLine(string lines) => $"{Checksum}{Is}{Crc.Of(Encoding.UTF8.GetBytes(lines)):x8}\n";

    private List<string> Changes(string lines)
    {
        var stored = lines.Split('\n').Select(line => line.Split(Is, 2)).Where(sides => sides.Length == 2)
            .ToDictionary(sides => sides[0], sides => sides[1]);
        return
        [
            .. from name in _facts.Keys.Union(stored.Keys)
               let was = stored.GetValueOrDefault(name, "not set")
               let now = _facts.GetValueOrDefault(name, "not set")
               where was != now
               select $"{name} was {was} and is now {now}",
        ];
    }
}
