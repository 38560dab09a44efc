public static class Images
{
    public static string Lookup() => MimeDb.Mime.Lookup("a.png");

    public static string Subtype() => MimeDb.MediaTypes.ImagePng.Subtype;
}
