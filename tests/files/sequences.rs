use crate::{coloured, common, encodings, gzip, ids, input, pair, records};
use editscope::page::{Reading, SequenceFile, read_sequence_file};
use editscope::{ErrorKind, Scenario, read_sequences, read_sequences_in};

const X: &str = "GATTACAGGCTTAACCGTATGCATTGACCA";
const Y: &str = "GATTCAGGCTTAACGGTATGCATTGAACCA";
const GENBANK: &str =
    "LOCUS       ONE  12 bp  DNA\nDEFINITION  A test.\nORIGIN\n        1 acgtacgtac gt\n//\n";

fn file(bytes: impl AsRef<[u8]>) -> SequenceFile {
    read_sequence_file(bytes.as_ref(), &Reading::default()).unwrap()
}

fn texts(bytes: impl AsRef<[u8]>) -> Vec<String> {
    records(bytes).into_iter().map(|(_, text)| text).collect()
}

#[test]
fn every_encoding_and_line_end_gives_the_same_records() {
    for bytes in encodings("A title\n\n>café one\n;note\nacgt\n\nAC \n>two\nNN-N*\n") {
        assert_eq!(records(bytes), [pair("café one", "ACGTAC"), pair("two", "NN-N*")]);
    }
    for bytes in encodings(&GENBANK.repeat(2)) {
        assert_eq!(records(bytes), [pair("ONE", "ACGTACGTACGT"), pair("ONE", "ACGTACGTACGT")]);
    }
    assert_eq!(records(b">caf\xe9 \x80\nac"), [pair("café €", "AC")]);
}

#[test]
fn plain_text_keeps_all_but_its_last_line_end() {
    assert_eq!(records(" Two\r\nLines \r\n\r\n"), [pair("", " Two\r\nLines \r\n")]);
    assert_eq!(records(""), [pair("", "")]);
    assert_eq!(texts(coloured("A word")), [coloured("A word")]);
    for prose in [
        "You wrote:\n> Is it so?\nYes, it is.",
        "> Quoted words\nAnd my answer to them.",
        "LOCUS is Latin",
    ] {
        assert_eq!(records(prose), [pair("", prose)]);
    }
}

#[test]
fn damaged_sequence_files_are_refused_with_the_cause() {
    for (bytes, cause) in [
        (&b"\x1f\x8b\x08\x00"[..], "gzip"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR and so on", "not text"),
        (b"\xff\xfea\0b", "cut off"),
        (b">x\nACGT\nAC,GT", "line 3: “,” is not a sequence letter"),
        (&GENBANK.as_bytes()[..70], "should have 12 letters"),
        (b"LOCUS X\nDEFINITION none\n//", "no ORIGIN"),
        (&vec![b'a'; (16 << 20) + 1], "limit of 16,777,216"),
    ] {
        let error = read_sequences(bytes).unwrap_err();
        assert!(error.cause.contains(cause), "{error}");
    }
}

#[test]
fn real_files_have_their_known_records() {
    for (file, count, lengths) in [
        ("ls_orchid.fasta", 94, &[740, 753, 748][..]),
        ("f002", 3, &[633, 413, 471]),
        ("elderberry.nu", 1, &[2050]),
        ("aster_pearson.pro", 1, &[107]),
        ("panTro6.fa", 1, &[2000]),
        ("cor6_6.gb", 6, &[513, 880, 441]),
        ("example.fastq", 3, &[25, 25, 25]),
        ("TRBG361.embl", 1, &[1859]),
        ("DMB_prot.pir", 6, &[263, 94, 94]),
        ("flowers.pro.gz", 3, &[304, 600, 473]),
        ("opuntia.aln", 7, &[146, 148, 146]),
        ("simple.sth", 2, &[99, 97]),
    ] {
        let Some(bytes) = common::data(&format!("files/{file}")) else { return };
        let found = records(bytes);
        assert_eq!(found.len(), count, "{file}");
        assert_eq!(
            found.iter().take(3).map(|(_, text)| text.len()).collect::<Vec<_>>(),
            lengths,
            "{file}"
        );
        assert!(found.iter().all(|(_, text)| *text == text.to_uppercase()));
    }
    for (file, format) in [("interlaced.phy", "PHYLIP"), ("test_Nexus_input.nex", "NEXUS")] {
        let error = read_sequences(&common::data(&format!("files/{file}")).unwrap()).unwrap_err();
        assert!(error.code == "unread-format" && error.cause.contains(format), "{error}");
    }
    let aligned = texts(common::data("files/clustalw.fa").unwrap());
    let apart = |gap| {
        editscope::distance(&Scenario::new(
            aligned[0].replace('-', gap),
            aligned[1].replace('-', gap),
        ))
    };
    assert_eq!([apart("-"), apart("")], [Ok(525.0), Ok(476.0)]);
}

#[test]
fn each_format_gives_its_records_in_every_encoding_and_in_gzip() {
    for (name, format, expected) in [
        ("reads.fastq", "FASTQ", &[X, Y][..]),
        ("quality-starts-with-gt.fastq", "FASTQ", &[X, Y]),
        ("title-line.pir", "PIR", &[X, Y]),
        ("pair.aln", "Clustal", &[X, Y]),
        ("pair.sto", "Stockholm", &[X, Y]),
        ("one.embl", "EMBL", &[X]),
        ("one.uniprot.txt", "UniProt", &["MKWVTLAEGHRSTPLDNQYF"]),
        ("with-structure.dbn", "FASTA", &["GGGAAAUCCC"]),
        ("digit-map.fasta", "FASTA", &["1111333344", "11133333444"]),
        ("gapped.fasta", "FASTA", &["AC--GTTGCA--", "--ACGTTG--CA"]),
    ] {
        let text = String::from_utf8(input(name)).unwrap();
        assert_eq!(file(&text).format, Some(format), "{name}");
        for bytes in encodings(&text) {
            assert_eq!(texts(&bytes), expected, "{name}");
            assert_eq!(texts(gzip(bytes)), expected, "{name}");
        }
        assert_eq!(texts(text.repeat(2)), expected.repeat(2), "{name} twice");
        assert_eq!(texts([gzip(&text), gzip(&text)].concat()), expected.repeat(2), "{name}");
        assert_eq!(texts(format!("My file\n\n{text}")), expected, "{name} under a title");
        assert_eq!(texts(coloured(&text)), expected, "{name} in colour");
        assert!(ids(&file(coloured(&text)).remarks).contains(&"colours"), "{name}");
        let plain = Reading { plain: true, ..Reading::default() };
        assert_eq!(
            read_sequence_file(text.as_bytes(), &plain).unwrap().records[0].text,
            text.trim_end()
        );
    }
    assert_eq!(texts(input("x.fasta.gz")), [X]);
    assert_eq!(texts(gzip(input("x.fasta.gz"))), [X]);
    assert_eq!(records(input("title-line.pir")), [pair("x", X), pair("y", Y)]);
    assert_eq!(ids(&file(input("pair.aln")).remarks), ["alignment"]);
}

#[test]
fn a_first_line_of_sequence_is_not_taken_for_a_title() {
    for text in [
        "GATTACAGGC\n>b\nGCATGCA",
        "gattaca\n>b\nGCATGCA",
        "My file\nGATT\n>b\nGCATGCA",
        "MKWVTLAEGH\n>b\nMKWVTL",
        "1111333\n>b\n111333",
        "GATTACAGGC\n@b\nGCAT\n+\nIIII",
    ] {
        assert_eq!(read_sequences(text.as_bytes()).unwrap_err().code, "stray-line", "{text}");
    }
    for title in ["Orchids", "SAMPLES", "2024", "# GATTACA"] {
        assert_eq!(texts(format!("{title}\n>b\nGCATGCA")), ["GCATGCA"], "{title}");
    }
}

#[test]
fn numbers_are_symbols_in_a_map_and_positions_in_a_sequence() {
    assert_eq!(texts(input("digit-map-wrapped.fasta"))[0].len(), 75);
    for (body, letters, remarks) in [
        ("A1B2\n1122", "A1B21122", &[][..]),
        ("1 acgt 4\n5 ac", "ACGTAC", &["positions"]),
        ("    10\nACGTACGTAC", "ACGTACGTAC", &["positions"]),
        ("12 7 3", "1273", &["odd-line"]),
        ("ACGT\nseq2 lost header\nAC", "ACGTSEQ2LOSTHEADERAC", &["odd-line"]),
    ] {
        let found = file(format!(">x\n{body}\n"));
        assert_eq!((&*found.records[0].text, &*ids(&found.remarks)), (letters, remarks));
    }
}

#[test]
fn a_structure_is_left_out() {
    for text in [
        ">h\nGGGAAAUCCC\n(((....))) ( -1.20)\n",
        ">h\nGGGAA\nAUCCC\n(((..\n..)))\n",
        ">h\nGGGAAAUCCC\n.......... (  0.00)\n",
        ">h\nGGGAAAUCCC\n((A..))..a\n",
        "#Name: h\ngggaaauccc\n(((....)))\n",
    ] {
        let found = file(text);
        assert_eq!(
            (&*found.records[0].text, ids(&found.remarks)),
            ("GGGAAAUCCC", vec!["structure"])
        );
    }
    assert_eq!(texts(">aligned\nAC..\n....\n"), ["AC......"]);
    assert_eq!(read_sequences(b">h\nGGGAAAUCCC\n(((..").unwrap_err().code, "uneven-record");
}

#[test]
fn formats_that_are_not_read_are_refused_by_name_with_a_way_to_save_them() {
    for (bytes, name, advice) in [
        (input("pair.phy"), "PHYLIP", "FASTA"),
        (b"2 13\nH. sapiensAAGCTNGGGCATT\nChimp     AAACCCTTGCCGT".into(), "PHYLIP", "FASTA"),
        (b"#nexus\nbegin data;".into(), "NEXUS", "FASTA"),
        (b"PileUp\n\n MSF: 31 Type: N Check: 12 ..\n".into(), "MSF", "FASTA"),
        (b"@HD\tVN:1.6\nr1\t0\tchr".into(), "SAM", "FASTA"),
        (input("textedit.rtf"), "RTF", "plain text"),
        (b"PK\x03\x04..word/document.xml".into(), "Word", "Plain Text"),
        (b"\xd0\xcf\x11\xe0".into(), "Word", "plain text"),
        (b"%PDF-1.7".into(), "PDF", "plain text"),
        (b"BZh91AY&SY".into(), "bzip2", "Unpack"),
    ] {
        for error in [read_sequences(&bytes), read_sequences(&gzip(&bytes))].map(Result::unwrap_err)
        {
            assert_eq!(error.code, "unread-format");
            assert!(error.cause.contains(name) && error.cause.contains(advice), "{error}");
        }
    }
}

#[test]
fn prose_that_resembles_a_format_stays_plain_text() {
    for prose in [
        "@bob\nhello\n+1 to that",
        "ID cards are needed.\nBring one.",
        "CLUSTAL is a program.\nIt aligns.",
        "10 20\nThe quick brown fox jumps",
        "2 3\n1 2 3\n4 5 6",
        "one\ntwo\nthree",
        "a cat\nat a tag",
    ] {
        let found = file(prose);
        assert_eq!((found.format, found.joined), (None, None), "{prose}");
    }
    assert_eq!(texts(">P1;kept\nMKV*\n>P1;too\nMKW*\n"), ["MKV*", "MKW*"]);
}

#[test]
fn a_wrapped_sequence_stays_plain_text_and_is_offered_whole() {
    for name in ["wrapped.txt", "numbered.txt"] {
        let found = file(input(name));
        assert_eq!(found.records[0].text.as_bytes(), input(name).trim_ascii_end());
        assert_eq!(found.joined.as_deref(), Some(X));
    }
    assert_eq!(file("MKWVTLAEGH\nRSTPL\n").joined.as_deref(), Some("MKWVTLAEGHRSTPL"));
    assert_eq!(file(format!("{X}\n")).joined, None);
}

#[test]
fn a_wrong_length_is_refused_unless_the_user_takes_it() {
    let bytes = input("stale-length.gb");
    assert_eq!(read_sequences(&bytes).unwrap_err().code, "wrong-length");
    let found =
        read_sequence_file(&bytes, &Reading { any_length: true, ..Reading::default() }).unwrap();
    assert_eq!((&*found.records[0].text, ids(&found.remarks)), (X, vec!["length"]));
}

#[test]
fn an_encoding_can_be_named() {
    let [a, b] = ["shift-jis-a.txt", "shift-jis-b.txt"].map(|name| {
        assert!(file(input(name)).is_encoding_guessed);
        read_sequences_in(&input(name), " sjis").unwrap().remove(0).text
    });
    assert_eq!(editscope::distance(&Scenario::new(a, b)), Ok(3.0));
    assert!(!file("café").is_encoding_guessed);
    assert_eq!(read_sequences_in("\u{feff}é".as_bytes(), "koi8-r").unwrap()[0].text, "é");
    assert_eq!(read_sequences_in(b"\xff", "utf-8").unwrap_err().code, "bad-encoding");
    assert_eq!(read_sequences_in(b"", "klingon").unwrap_err().field, "encoding");
}

#[test]
fn floods_meet_their_stated_limits() {
    assert_eq!(read_sequences(">\nA\n".repeat(1_000_000).as_bytes()).unwrap().len(), 1_000_000);
    for (bytes, limit) in [
        (">\nA\n".repeat(1_000_001).into_bytes(), "records than the limit of 1,000,000"),
        (gzip(vec![b'A'; 1 << 20]).repeat(4000), "unpacks to more than the limit of 16,777,216"),
        (gzip("A").repeat(10_001), "parts than the limit of 10,000"),
    ] {
        let error = read_sequences(&bytes[..bytes.len().min(16 << 20)]).unwrap_err();
        assert!(error.kind == ErrorKind::Limit && error.cause.contains(limit), "{error}");
    }
}
