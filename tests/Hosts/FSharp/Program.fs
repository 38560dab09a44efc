printfn "%s" (MimeDb.MediaType.Parse "image/svg+xml").Suffix
