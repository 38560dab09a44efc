namespace MimeDb.Tests;

public class ReleasedConstantTests
{
    private static readonly ConstantLedger s_ledger = ConstantLedger.Parse(File.ReadAllText(Shipped.Files.Ledger));

    [Fact]
    public void No_released_constant_vanishes_or_changes_its_value() =>
        Shipped.AssertNone(s_ledger.FindBroken(Shipped.WithoutCorrections, Shipped.WithCorrections));

    [Fact]
    public void The_ledger_holds_every_constant() => Shipped.AssertNone(
        s_ledger.FindNew(Shipped.WithoutCorrections, Shipped.WithCorrections)
            .Select(name => $"MediaTypes.{name} is not in data/released-constants.txt. Run: {UpdateCommand.RefreshCommand}"));

    [Fact]
    public void Names_has_the_same_constants_as_strings()
    {
        Assert.Equal(Shipped.WithCorrections.Constants, Strings(typeof(Corrected.MediaTypes.Names)));
        Assert.Equal(Shipped.WithoutCorrections.Constants, Strings(typeof(Uncorrected.MediaTypes.Names)));

        static Dictionary<string, string> Strings(Type names) => names.GetFields().ToDictionary(field => field.Name, field => (string)field.GetRawConstantValue());
    }

    [Fact]
    public void The_corrections_keep_every_constant() => Assert.Empty(Shipped.WithoutCorrections.Constants.Except(Shipped.WithCorrections.Constants));

    [Fact]
    public void A_damaged_ledger_is_refused_at_its_line() => Assert.Contains(
        "released-constants.txt(2)",
        Assert.Throws<UpdateException>(() => ConstantLedger.Parse("# A comment\r\nTextPlain text/plain both\r\n")).Message);
}
