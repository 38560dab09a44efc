System.Console.WriteLine(MimeDb.Mime.Lookup("a.png"));
