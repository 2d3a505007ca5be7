using System.Globalization;
using FemPlate.Trust;

const string Usage = """
    Checks the default answer on seeded random structures. docs/trust.md says what each check shows.

      FemPlate.Trust CHECKS [KINDS [SEEDS [FILE]]]
      FemPlate.Trust show KIND SEED     prints one structure as a model file

      CHECKS  of mesh, auto, path, modes and stiffener, with commas between them
      KINDS   by default patch, shear, plate, box and girder; also perforated and corrugated
      SEEDS   as in 0-99, the default
      FILE    keeps each analysis, so that the same command resumes; by default trust.jsonl
    """;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args is ["show", string kind, string number] && RandomStructure.Kinds.Contains(kind) && int.TryParse(number, out int seed))
{
    Console.Write(new RandomStructure(kind, seed).Text);
    return 0;
}

Check?[] checks = [.. args.Take(1).SelectMany(names => names.Split(',')).Select(Check.Named)];
string[] kinds = args.ElementAtOrDefault(1)?.Split(',')
    ?? Array.FindAll(RandomStructure.Kinds, each => RandomStructure.ModelKind(each) == each);
if (args.Length is 0 or > 4 || checks.Contains(null) || kinds.Except(RandomStructure.Kinds).Any()
    || (args.ElementAtOrDefault(2) ?? "0-99").Split('-') is not [string from, string to]
    || !int.TryParse(from, out int first) || !int.TryParse(to, out int last) || last < first)
{
    Console.Error.WriteLine(Usage);
    return 2;
}

var runs = new Runs(args.ElementAtOrDefault(3) ?? "trust.jsonl");
Sample[] samples = [.. Enumerable.Range(first, last - first + 1).SelectMany(each => kinds.Select(own => new Sample(own, each)))];
bool met = true;
foreach (Check check in checks.OfType<Check>())
{
    met &= check.Report(runs, samples, Console.Out);
}

return met ? 0 : 1;
