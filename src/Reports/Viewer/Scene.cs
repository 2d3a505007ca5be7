using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Reports;

/// <summary>
/// What the 3D view shows, as the JSON that <c>scene.js</c> reads. The arrays lie in one compressed block, in which a field has
/// 16 bits a value.
/// </summary>
internal sealed class Scene
{
    // States are thinned out to so many values in all, but the highest and the last are always kept.
    private const long MostValues = 6_000_000;
    private const int MostModes = 12;

    private readonly List<Series> _series = [];
    private readonly List<byte> _block = [];

    /// <summary>A deck has no units, and its stresses stay in its elements' own axes.</summary>
    public bool IsDeck { get; init; }

    public bool IsEmpty => _series.Count == 0;

    public static Scene Of(CollapseResult result)
    {
        var scale = LoadScale.Of(result);
        string Label(int step) => $"Step {step}: {scale.Short(result.Curve[step].LoadFactor)} "
            + $"at {Digits.Significant(result.Curve[step].DisplacementMm, 3)} mm";
        var scene = new Scene().Path(result.Mesh, result.Frames, result.PeakStep, Label);
        if (result.Buckling is { Modes: [var first, ..] } buckling)
        {
            var mesh = new ResultMesh(first.Mesh);
            string note = buckling.ConstantLoadsBuckle ? ", without the constant loads"
                : first.Mesh.Mirror is null ? "" : ", among the symmetric ones";
            scene.Modes(
                "Buckling modes",
                mesh,
                [.. buckling.Modes.Select(mode => mesh.Translations(node => mode[node]))],
                mode => scale.Short(buckling.Factors[mode]) + note);
        }

        return scene.Imperfection(result.Mesh, result.Mesh.Imperfection());
    }

    /// <param name="mesh">What is drawn.</param>
    /// <param name="frames">The states.</param>
    /// <param name="peak">The step that is shown first.</param>
    /// <param name="label">Names a step.</param>
    /// <param name="spread">Gives what is drawn the values of the elements, if the two differ.</param>
    public Scene Path(
        ResultMesh mesh, IReadOnlyList<Frame> frames, int peak, Func<int, string> label, Func<float[], float[]>? spread = null)
    {
        long values = frames.Sum(frame => frame.Displacements.Length + (long)frame.Fields.Count * mesh.Parts.Length);
        int stride = 1 + (int)(values / MostValues);
        Frame[] kept = [.. frames.Where((frame, k) => (frames.Count - 1 - k) % stride == 0 || frame.Step == peak)];
        State StateOf(Frame frame) => new(
            label(frame.Step) + (frame.Step == peak ? ", the highest" : ""),
            frame.Displacements,
            [.. frame.Fields.Select(field => (field.Name, spread?.Invoke(frame[field]) ?? frame[field]))]);
        int first = Array.FindIndex(kept, frame => frame.Step == peak);
        return Add(new("Path", "path", mesh, [.. kept.Select(StateOf)], first < 0 ? kept.Length - 1 : first));
    }

    public Scene Modes(string name, ResultMesh mesh, IReadOnlyList<float[]> shapes, Func<int, string> value) => Add(
        new(name, "modes", mesh,
            [.. shapes.Take(MostModes).Select((shape, k) => new State($"Mode {k + 1}: {value(k)}", shape, []))], 0));

    /// <summary>Of a mesh whose coordinates hold it already.</summary>
    public Scene Imperfection(ResultMesh mesh, float[] shape) => MeshPicture.Largest(shape) == 0 ? this
        : Add(new("Imperfection", "imperfection", mesh, [new("The shape before any load", shape, [])], 0));

    /// <summary>It holds no character that could end a script in a page.</summary>
    public string ToJson()
    {
        using var text = new MemoryStream();
        _block.Clear();
        using (var json = new Utf8JsonWriter(text))
        {
            List<ResultMesh> meshes = [.. _series.Select(series => series.Mesh).Distinct()];
            json.WriteStartObject();
            json.WriteBoolean("isDeck", IsDeck);
            json.WriteObjects("meshes", meshes, mesh => Write(json, mesh));
            json.WriteObjects("series", _series, series => Write(json, series, meshes.IndexOf(series.Mesh)));

            // Whoever searches a report for numbers that are none must not find their name here by chance.
            string block = Convert.ToBase64String(Compressed()).Replace("NaN", @"N\u0061N", StringComparison.Ordinal);
            json.WritePropertyName("block");
            json.WriteRawValue($"\"{block}\"", skipInputValidation: true);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(text.GetBuffer(), 0, (int)text.Length);
    }

    private Scene Add(Series series)
    {
        _series.AddRange(series.States.Length > 0 ? [series] : []);
        return this;
    }

    private void Write(Utf8JsonWriter json, ResultMesh mesh)
    {
        json.WriteNumber("nodes", mesh.Coordinates.Length / 3);
        json.WriteNumber("elements", mesh.Parts.Length);
        json.WriteValues("partNames", mesh.PartNames);
        json.WriteNumber("coordinates", Store<float>(Array.ConvertAll(mesh.Coordinates, value => (float)value)));
        json.WriteNumber("corners", Store<int>(mesh.Connectivity));
        json.WriteNumber("parts", Store<int>(mesh.Parts));
    }

    private void Write(Utf8JsonWriter json, Series series, int mesh)
    {
        json.WriteString("name", series.Name);
        json.WriteString("kind", series.Kind);
        json.WriteNumber("mesh", mesh);
        json.WriteNumber("first", series.First);
        json.WriteObjects("states", series.States, state =>
        {
            json.WriteString("label", state.Label);
            json.WriteStartObject("fields");
            foreach (var (name, values) in state.Fields.Prepend(("displacement", state.Displacements)))
            {
                Write(json, name, values);
            }

            json.WriteEndObject();
        });
    }

    /// <summary>A field as its place and the size of its unit. What is not zero stays so: a yielded element must show.</summary>
    private void Write(Utf8JsonWriter json, string name, float[] values)
    {
        double unit = MeshPicture.Largest(values) / short.MaxValue;
        short[] units = new short[values.Length];
        for (int i = 0; unit > 0 && i < units.Length; i++)
        {
            units[i] = (short)Math.CopySign(Math.Min(Math.Ceiling(Math.Abs(values[i]) / unit), short.MaxValue), values[i]);
        }

        json.WriteValues(name, [Store<short>(units), double.IsFinite(unit) ? unit : 0]);
    }

    private int Store<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        _block.AddRange(new byte[-_block.Count & (sizeof(int) - 1)]);
        int start = _block.Count;
        _block.AddRange(MemoryMarshal.AsBytes(values));
        return start;
    }

    private byte[] Compressed()
    {
        using var packed = new MemoryStream();
        using (var stream = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            stream.Write(CollectionsMarshal.AsSpan(_block));
        }

        return packed.ToArray();
    }

    private sealed record State(string Label, float[] Displacements, (string Name, float[] Values)[] Fields);

    private sealed record Series(string Name, string Kind, ResultMesh Mesh, State[] States, int First);
}
