System.Console.WriteLine(Images.Lookup());
System.Console.WriteLine(Images.Subtype());
