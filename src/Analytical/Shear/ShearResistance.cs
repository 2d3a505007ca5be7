using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The characteristic shear resistance of a panel by EN 1993-1-5, section 5.</summary>
/// <param name="OfWeb">The web's contribution.</param>
/// <param name="OfFlanges">The flanges' contribution where there is no moment.</param>
/// <param name="Cap">The limit on their sum.</param>
internal sealed record ShearResistance(double OfWeb, double OfFlanges, double Cap)
{
    public double Whole => Min(OfWeb + OfFlanges, Cap);

    /// <summary>
    /// By how much a shear force and a moment together exceed 7.1. Zero where that rule does not come into play.
    /// </summary>
    /// <param name="shear">The shear force over the web's contribution.</param>
    /// <param name="moment">The size of the moment.</param>
    /// <param name="bending">The section.</param>
    public static double Interaction(double shear, double moment, Bending bending)
    {
        // At the load factor s the rule is s m + c (2 s v - 1)² = 1, and it holds only beyond v = 1/2 and the flanges' moment.
        double m = moment / bending.Plastic;
        double c = 1 - bending.OfFlanges / bending.Plastic;
        if (m >= 2 * shear || moment <= shear * bending.OfFlanges)
        {
            return 0;
        }

        double square = 4 * c * shear * shear;
        double linear = m - 4 * c * shear;
        return 2 * square / (Sqrt(linear * linear + 4 * square * (1 - c)) - linear);
    }

    /// <summary>Whether a shear force and a moment of these sizes keep 5.4 and 7.1.</summary>
    public bool Holds(double shear, double moment, Bending bending)
    {
        double flanges = moment < bending.OfFlanges ? OfFlanges * (1 - Pow(moment / bending.OfFlanges, 2)) : 0;
        double webLoss = (bending.Plastic - bending.OfFlanges) * Pow(Max(0, 2 * shear / OfWeb - 1), 2);
        return shear <= OfWeb + flanges && (moment <= bending.OfFlanges || moment + webLoss <= bending.Plastic);
    }
}
