using CsCheck;

namespace MimeDb.Tests;

/// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
internal static class Property
{
    private const int Cases = 10_000;

    public static void Holds<T>(Gen<T> cases, Action<T> assert)
    {
        var random = new PCG(1, 20_260_101);
        for (int i = 0; i < Cases; i++)
        {
            string seed = random.ToString();
            T value = cases.Generate(random, null, out _);
            if (Record.Exception(() => assert(value)) is Exception failure)
            {
                // Fails again from this seed, and shrinks the case.
                cases.Sample(assert, seed: seed, iter: Cases);
                Assert.Fail($"{value}: {failure}");
            }
        }
    }
}
