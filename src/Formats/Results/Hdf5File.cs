using PureHDF;

namespace FemPlate.Formats;

/// <summary>The mesh, the curve and the fields as HDF5.</summary>
internal static class Hdf5File
{
    public const string Name = "results.h5";

    public static void Write(Stream stream, FieldSeries series)
    {
        H5Group curve = [], snapshots = [];
        foreach (var column in series.Curve)
        {
            curve[column.Name] = new H5Dataset(column.Values);
        }

        foreach (var snapshot in series.Snapshots)
        {
            H5Group fields = [];
            foreach (var field in snapshot.Fields)
            {
                fields[field.Name] = field.AtNodes ? Rows(field.Values, 3) : new H5Dataset(field.Values);
            }

            snapshots[FieldSeries.NameOf(snapshot)] = fields;
        }

        var file = new H5File
        {
            ["mesh"] = new H5Group
            {
                ["coordinates"] = Rows(series.Mesh.Coordinates, 3),
                ["connectivity"] = Rows(series.Mesh.Connectivity, 4),
                ["part"] = new H5Dataset(series.Mesh.Parts),
                ["part_names"] = new H5Dataset(series.Mesh.PartNames.ToArray()),
            },
            ["curve"] = curve,
            [series.Group] = snapshots,
        };
        file.Attributes["format"] = Product.ResultFormat;
        file.Attributes["version"] = Product.Version;
        file.Write(stream);
    }

    private static H5Dataset Rows(Array values, int columns) =>
        new(values, fileDims: [(ulong)(values.Length / columns), (ulong)columns]);
}
