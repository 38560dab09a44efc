Module Program
  Sub Main()
    System.Console.WriteLine(MimeDb.MediaType.Parse("image/svg+xml").Suffix)
  End Sub
End Module
