using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>Longitudinal welding stresses across one plate.</summary>
internal static class WeldStress
{
    /// <summary>The mean stress between each two lines, so that the plate balances exactly on any mesh. Null for none.</summary>
    public static double[]? Across(ResidualStress? pattern, double[] lines, double[] welds, double thickness, Steel steel)
    {
        if (pattern is null)
        {
            return null;
        }

        double reach = pattern.Width * thickness, tension = pattern.Tension * steel.Fy, width = lines[^1] - lines[0], banded = 0;
        var stress = new double[lines.Length - 1];
        for (int j = 0; j < stress.Length; j++)
        {
            foreach (double weld in welds)
            {
                stress[j] += Math.Max(0, Math.Min(lines[j + 1], weld + reach) - Math.Max(lines[j], weld - reach));
            }

            banded += stress[j];
        }

        if (banded * (tension + steel.Fy) > width * steel.Fy)
        {
            throw new ModelException("residual_stress.width", FormattableString.Invariant(
                $"leaves too little of the {width:0.#} x {thickness:0.#} mm plate to balance the tension; reduce it."));
        }

        double compression = tension * banded / (width - banded);
        for (int j = 0; j < stress.Length; j++)
        {
            stress[j] = (tension + compression) * stress[j] / (lines[j + 1] - lines[j]) - compression;
        }

        return stress;
    }
}
