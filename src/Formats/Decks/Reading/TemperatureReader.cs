using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>
/// Reads <c>*TEMPERATURE</c>, as the rise over the initial temperatures. Those are 0 unless the deck gives them.
/// </summary>
internal sealed class TemperatureReader
{
    private readonly MeshReader _mesh;
    private readonly Dictionary<Target, double> _initial = [];
    private HashSet<int>? _beamNodes;

    public TemperatureReader(MeshReader mesh)
    {
        _mesh = mesh;
        foreach (DataLine line in mesh.Named("INITIALCONDITIONS").Where(IsInitial).SelectMany(card => card.Lines))
        {
            Values(line).ForEach(each => _initial[each.Target] = each.Value);
        }
    }

    public static bool IsInitial(Card conditions) => conditions.Is("TYPE", "TEMPERATURE");

    /// <summary>In a perturbation, the line gives the change itself.</summary>
    public void Read(DataLine line, StepConditions conditions, Amplitude? amplitude, bool isPerturbation)
    {
        foreach (var (target, value) in Values(line))
        {
            double initial = _initial.GetValueOrDefault(target);
            conditions.Set(target, value, amplitude);
            if (initial != 0 && isPerturbation)
            {
                _mesh.Draft.Warnings.Add(
                    "A *TEMPERATURE in a buckling or perturbation step is taken as the change, as in Abaqus. "
                    + "CalculiX subtracts the initial temperature; make that 0 to settle it.");
            }
            else if (initial != 0)
            {
                conditions.Add(target, -initial, amplitude is null ? null : Amplitude.Constant);
            }
        }
    }

    private List<(Target Target, double Value)> Values(DataLine line)
    {
        double temperature = line.AtMost(3, "node, temperature, gradient").Number(1, "the temperature");
        double gradient = line.Number(2, "the gradient", 0);
        int[] nodes = _mesh.Nodes.FindSome(line[0], line.Place);
        _beamNodes ??=
            [.. _mesh.Draft.Elements.Where(element => element.Kind.Family == Family.Beam).SelectMany(element => element.Nodes)];
        return gradient != 0 && nodes.Any(_beamNodes.Contains)
            ? throw line.Fault("a gradient of temperature is supported in shells only, and this line has a node of a beam.")
            : [.. nodes.SelectMany(node => new (Target, double)[] { (new(Imposed.Temperature, 2 * node), temperature),
                (new(Imposed.Temperature, 2 * node + 1), gradient) })];
    }
}
