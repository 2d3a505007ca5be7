namespace FemPlate.Studies;

/// <summary>Patch loading tests: the defaults of a model file, in the rig that the row describes.</summary>
internal sealed class PatchRecipe : FeRecipe
{
    // A test is ended once its load falls, even if the flange could carry more later.
    private const double EndOfTest = 0.02;

    public override string Kind => "patch";

    public override string Assumptions =>
        "Bearing, span and moment are those of the row, and the moment rises with the load. A bearing that the row does not "
        + "describe is an even pressure. The imperfection is the first buckling mode with 1/200 of the panel's shorter side, "
        + "and a fall of 2 % ends the test. The rest are the defaults of a model file: E = 210 GPa, hardening of E/100, "
        + "no welding stresses, a bearing that holds the flange against twisting, and stiffened ends that stay plane.";

    protected override FeCase Build(TestRecord test, Specimen specimen, SpecimenRow row) =>
        new(Comparison.InProportion(specimen.Rig!, test.Measured), FirstMode with
        {
            LoadDrop = EndOfTest,
            Restraints = new() { Warping = row.Flag("free_to_warp") == true ? false : null },
        });
}
