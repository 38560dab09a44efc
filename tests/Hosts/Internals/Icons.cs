using MimeDb;

internal static class Icons
{
    public static MediaType Type => MediaTypes.ImagePng;
}
