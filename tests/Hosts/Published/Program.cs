using System;
using System.Text.Json;
using System.Text.Json.Serialization;
using MimeDb;

Hosts.Tour.Print();
Console.WriteLine(JsonSerializer.Deserialize("\"Text/CSV\"", Serialization.Default.MediaType));

[JsonSerializable(typeof(MediaType))]
internal sealed partial class Serialization : JsonSerializerContext;
