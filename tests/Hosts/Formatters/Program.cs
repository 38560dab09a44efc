using System;
using Microsoft.AspNetCore.Mvc.Formatters;
using MimeDb;
using MediaType = MimeDb.MediaType;

MediaType type = MediaTypes.TextPlain;
Console.WriteLine(new StringOutputFormatter().SupportedMediaTypes.Contains(type.Essence));
