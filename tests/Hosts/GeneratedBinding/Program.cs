using System;
using Microsoft.Extensions.Configuration;
using MimeDb;

IConfiguration configuration = new ConfigurationBuilder().AddCommandLine(args).Build();
Console.WriteLine(configuration.Get<ExportOptions>().GetFormat()?.Subtype ?? "not bound");

internal sealed class ExportOptions
{
    public string Format { get; set; } = "application/json";

    public MediaType GetFormat() => MediaType.Parse(Format);
}
