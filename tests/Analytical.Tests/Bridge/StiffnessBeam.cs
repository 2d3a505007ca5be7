namespace FemPlate.Analytical.Tests;

/// <summary>
/// A launched girder by the stiffness method, in N and mm, which shares nothing with the product's three-moment equation. The
/// supports that bear are found by trying every set of them.
/// </summary>
internal sealed class StiffnessBeam
{
    private readonly List<double> _nodes;
    private readonly double[,] _stiffness;
    private readonly double[] _loads;
    private readonly List<(double From, double To, double Weight)> _weights = [];

    /// <param name="nodes">The stations of the ends, the supports and the changes of section.</param>
    /// <param name="section">At a station: the rigidity, the weight, and the free curvature with sagging positive.</param>
    public StiffnessBeam(IEnumerable<double> nodes, Func<double, (double Rigidity, double Weight, double Curvature)> section)
    {
        _nodes = [.. nodes.Distinct().Order()];
        _loads = new double[2 * _nodes.Count];
        _stiffness = new double[_loads.Length, _loads.Length];
        for (int k = 0; k + 1 < _nodes.Count; k++)
        {
            double l = _nodes[k + 1] - _nodes[k];
            var (rigidity, weight, curvature) = section(_nodes[k] + l / 2);
            double[][] own =
            [
                [12, 6 * l, -12, 6 * l],
                [6 * l, 4 * l * l, -6 * l, 2 * l * l],
                [-12, -6 * l, 12, -6 * l],
                [6 * l, 2 * l * l, -6 * l, 4 * l * l],
            ];
            double moment = weight * l * l / 12 + rigidity * curvature;
            double[] loads = [-weight * l / 2, -moment, -weight * l / 2, moment];
            for (int i = 0; i < 4; i++)
            {
                _loads[2 * k + i] += loads[i];
                for (int j = 0; j < 4; j++)
                {
                    _stiffness[2 * k + i, 2 * k + j] += rigidity / (l * l * l) * own[i][j];
                }
            }

            _weights.Add((_nodes[k], _nodes[k + 1], weight));
        }
    }

    /// <param name="supports">Each with the deflection at which the girder touches it.</param>
    public double[] Reactions((double Station, double Touching)[] supports)
    {
        int[] freedoms = Array.ConvertAll(supports, support => 2 * _nodes.IndexOf(support.Station));
        for (int set = (1 << supports.Length) - 1; set > 0; set--)
        {
            int[] bearing = [.. Enumerable.Range(0, supports.Length).Where(k => (set >> k & 1) == 1)];
            if (bearing.Length < 2)
            {
                continue;
            }

            double[] moved = Solve(bearing.ToDictionary(k => freedoms[k], k => supports[k].Touching));
            double[] forces =
                Array.ConvertAll(freedoms, i => moved.Select((value, j) => _stiffness[i, j] * value).Sum() - _loads[i]);
            if (forces.All(force => force > -1) && supports.Index().All(
                each => moved[freedoms[each.Index]] > each.Item.Touching - 1e-6))
            {
                return forces;
            }
        }

        throw new InvalidOperationException("The beam tips.");
    }

    /// <summary>The moment about a station of the weight ahead of it.</summary>
    public double WeightMoment(double station) => _weights.Where(piece => piece.To <= station)
        .Sum(piece => piece.Weight * (piece.To - piece.From) * (station - (piece.From + piece.To) / 2));

    private double[] Solve(Dictionary<int, double> held)
    {
        int count = _loads.Length;
        double[][] rows =
        [
            .. Enumerable.Range(0, count).Select(i => Enumerable.Range(0, count + 1).Select(j =>
                held.TryGetValue(i, out double value) ? j == count ? value : i == j ? 1 : 0 : j == count ? _loads[i]
                    : _stiffness[i, j]).ToArray()),
        ];
        for (int pivot = 0; pivot < count; pivot++)
        {
            foreach (double[] row in rows.Where((row, i) => i != pivot && row[pivot] != 0))
            {
                double factor = row[pivot] / rows[pivot][pivot];
                for (int j = pivot; j <= count; j++)
                {
                    row[j] -= factor * rows[pivot][j];
                }
            }
        }

        return [.. rows.Select((row, i) => row[count] / row[i])];
    }
}
