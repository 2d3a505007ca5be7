using FemPlate.Formats;
using static FemPlate.Studies.Tests.Tables;

namespace FemPlate.Studies.Tests;

public class FormulaTests
{
    private static readonly Table Table = Csv("a,b,web.thickness,load (kN),series,gap,welded\n2,3,8,50,Bergfelt 1979,,true");

    [Theory]
    [InlineData("a^b", 8)]
    [InlineData("a**b", 8)]
    [InlineData("1/2", 0.5)]
    [InlineData("web.thickness^(1/3)", 2)]
    [InlineData("2 * b^2 + 1", 19)]
    [InlineData("-a^2", -4)]
    [InlineData("a^-b * 8", 1)]
    [InlineData("a^-1", 0.5)]
    [InlineData("a^b^2", 512)]
    [InlineData("12 / a / b - 1 - 1", 0)]
    [InlineData("210000 * 210000 * 210000 * 210000", 1.94481e21)]
    [InlineData("1.5e3 / [load (kN)]", 30)]
    [InlineData("x = a * b; y = x + 1\n r = x * y;", 42)]
    [InlineData("min(a, b, 1) + Max(a, b) + SQRT(4) + pow(a, b) + ln(exp(1)) + cos(pi)", 14)]
    [InlineData("if(a < b and not (a == 1), 1, 2) + (a >= b ? 10 : 20)", 21)]
    [InlineData("if(welded, 0.9, gap)", 0.9)]
    [InlineData("if(series == 'a; b^2', 1, 2)", 2)]
    public void Notation_means_what_an_engineer_expects(string text, double expected)
    {
        var formula = new Formula(text, Table, []);
        Assert.Equal(expected, formula.Evaluate(formula.Read(Table.Rows[0]), []), 1e-12 * (1 + Math.Abs(expected)));
    }

    [Theory]
    [InlineData("series == 'bergfelt 1979'", true)]
    [InlineData("series like 'Berg%' && a = 2", true)]
    [InlineData("series not like 'Berg%'", false)]
    [InlineData("series in ('Raoul', 'Bergfelt 1979')", true)]
    [InlineData("a not in (1, 2)", false)]
    [InlineData("gap > 1", false)]
    [InlineData("not (gap > 1)", false)]
    [InlineData("gap == '' or gap > 1", true)]
    public void A_condition_selects_rows(string text, bool holds) =>
        Assert.Equal(holds, Formula.Condition(text, Table, "--where")(Table.Rows[0]));

    [Theory]
    [InlineData("System.IO.File.Exists('x')", "cannot read")]
    [InlineData("Process('x')", "only numbers")]
    [InlineData("eval(a)", "no function eval")]
    [InlineData("a << 2", "only numbers")]
    [InlineData("a * web.thicknes", "The nearest is web.thickness")]
    [InlineData("A * b", "A is not a column")]
    [InlineData("x = x + 1; x", "x is not a column")]
    [InlineData("a = 1; a", "already a column")]
    [InlineData("a; b", "only the last statement")]
    [InlineData("log(a)", "ln or log10")]
    [InlineData("sqrt(0,5)", "no function sqrt of 2")]
    [InlineData("2 a", "cannot read")]
    [InlineData("1 < a < 3", "cannot be compared")]
    [InlineData("not a > 1", "cannot be compared")]
    [InlineData(" ; ", "give an expression")]
    public void Anything_but_arithmetic_on_known_names_is_refused(string text, string expected) =>
        Assert.Contains(expected, Refusal(() => new Formula(text, Table, [])));

    [Fact]
    public void Deep_nesting_is_refused_before_it_can_overflow_the_stack() =>
        Assert.Contains("too deeply", Refusal(() => new Formula(new string('(', 400) + "a" + new string(')', 400), Table, [])));
}
