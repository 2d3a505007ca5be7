namespace FemPlate.Analytical;

/// <summary>A hand method for the force on a shoe, with its rules for the moment and the shear force beside it.</summary>
/// <param name="Method">The method for a patch load.</param>
/// <param name="MomentWeight">The rule is eta2 + this times eta1, at most the limit.</param>
/// <param name="Limit">That limit.</param>
internal sealed record LaunchCriterion(HandMethod Method, double MomentWeight = 0.8, double Limit = 1.4)
{
    public static IReadOnlyList<LaunchCriterion> All => field ??=
    [
        new(GozziLaunch.Method),
        new(LagerqvistLaunch.Method),
        new(Granath.Method, 1.75, 1.75),
        new(Gozzi.Method) { ShearRule = (ForcePower: 1, ShearPower: 1.6) },
        new(EurocodePatch.ForDesign) { ShearRule = (ForcePower: 2, ShearPower: 2) },
    ];

    /// <summary>For a resistance: the powers of eta2 and eta3 whose sum is at most 1.</summary>
    public (double ForcePower, double ShearPower) ShearRule { get; private init; }

    public bool IsUltimate => Method.Role == HandRole.Resistance;

    public static string[] Ids(bool ultimate) =>
        [.. All.Where(each => each.IsUltimate == ultimate).Select(each => each.Method.Id)];

    public static LaunchCriterion? Named(string? id) => All.FirstOrDefault(each => each.Method.Id == id);

    /// <summary>The factor on the actions.</summary>
    public double LoadFactor(PartialFactors factors) => IsUltimate ? factors.GammaG : factors.GammaGSer;

    /// <summary>The factors that the method's formula divides by.</summary>
    public PartialFactors Dividing(PartialFactors factors) => IsUltimate ? factors : new() { GammaM1 = factors.GammaMSer };

    /// <summary>The rule with the moment, over its limit.</summary>
    public double WithBending(double force, double moment) => (force + MomentWeight * moment) / Limit;

    /// <summary>By how much force and moment together exceed the rule, or either its own resistance.</summary>
    public double Use(double force, double moment) => Math.Max(Math.Max(force, moment), WithBending(force, moment));

    /// <summary>By how much force and shear together exceed their rule.</summary>
    public double WithShear(double force, double shear)
    {
        // Newton's method from below, on a sum that falls ever more slowly as the ratio grows.
        const int Iterations = 6;
        var (forcePower, shearPower) = ShearRule;
        if (ShearRule is (2, 2))
        {
            return Math.Sqrt(force * force + shear * shear);
        }

        double ratio = Math.Max(force, shear);
        for (int iteration = 0; iteration < Iterations && ratio > 0; iteration++)
        {
            double ofForce = Math.Pow(force / ratio, forcePower);
            double ofShear = Math.Pow(shear / ratio, shearPower);
            ratio *= 1 + (ofForce + ofShear - 1) / (forcePower * ofForce + shearPower * ofShear);
        }

        return ratio;
    }
}
