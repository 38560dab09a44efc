namespace MimeDb;

/// <summary>The encodings and their labels.</summary>
internal static class CharsetTable
{
    public static ReadOnlySpan<byte> Lines =>
        "|65001=utf-8 utf8 "u8 +
        "|20127=us-ascii usascii ascii "u8 +
        "|28591=iso-8859-1 iso88591 latin1 "u8 +
        "|1252=windows-1252 windows1252 cp1252 "u8 +
        "|1200=utf-16le utf16 utf16le "u8 +
        "|1201=utf-16be utf16be "u8 +
        "|932=shift_jis shiftjis sjis "u8;
}
