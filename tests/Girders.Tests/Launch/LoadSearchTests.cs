namespace FemPlate.Girders.Tests;

public class LoadSearchTests
{
    [Theory]
    [InlineData(100, 100)]
    [InlineData(731, 731)]
    [InlineData(13, 13)]
    [InlineData(120, 117)]
    [InlineData(120, 60)]
    public void The_limit_of_all_passes_is_bracketed_to_two_per_cent(double ofOnePass, double ofAll) =>
        Assert.InRange(new LoadSearch((force, all) => force <= (all ? ofAll : ofOnePass)).From(100)!.Value, ofAll / 1.02, ofAll);

    [Fact]
    public void No_force_survives() => Assert.Equal(0, new LoadSearch((_, _) => false).From(100));

    [Fact]
    public void A_trial_without_an_answer_is_not_taken_for_a_failure() =>
        Assert.Null(new LoadSearch((force, _) => force < 105 ? true : null).From(100));
}
