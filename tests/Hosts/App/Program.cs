internal static class Program
{
    private static void Main() => Hosts.Tour.Print();
}
