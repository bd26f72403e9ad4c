//! Sequence files and cost matrices, as people and spreadsheets save them.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use editscope::page::write_costs;
use editscope::{Costs, Override, Scenario, read_costs, read_sequences};
use proptest::prelude::*;

const DNA: &str = "δ,ε,A,C\nε,-,3,3\nA,3,0,0.5\nC,4,2,-\n";
const GENBANK: &str =
    "LOCUS       ONE  12 bp  DNA\nDEFINITION  A test.\nORIGIN\n        1 acgtacgtac gt\n//\n";

fn records(bytes: impl AsRef<[u8]>) -> Vec<(String, String)> {
    read_sequences(bytes.as_ref())
        .unwrap()
        .into_iter()
        .map(|record| (record.name, record.text))
        .collect()
}

fn pair(name: &str, text: &str) -> (String, String) {
    (name.into(), text.into())
}

/// The text in each Unicode encoding, with each line end.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let forms = ["\n", "\r\n", "\r"]
        .into_iter()
        .flat_map(|end| ["", "\u{feff}"].map(|mark| format!("{mark}{}", text.replace('\n', end))));
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    forms
        .flat_map(|text| {
            [utf16(&text, u16::to_le_bytes), utf16(&text, u16::to_be_bytes), text.into_bytes()]
        })
        .collect()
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
    assert!(
        read_costs(&common::data("files/BLOSUM62").unwrap())
            .unwrap_err()
            .cause
            .contains("similarity scores")
    );
}

#[test]
fn rows_are_from_and_columns_are_to() {
    let costs = read_costs(DNA.as_bytes()).unwrap();
    let delta = |x, y| common::delta(&costs, x, y);
    let (a, c) = (Some('A'), Some('C'));
    assert_eq!([delta(a, c), delta(c, a), delta(None, c), delta(c, None)], [0.5, 2.0, 3.0, 4.0]);
}

#[test]
fn every_spelling_of_a_matrix_gives_the_same_costs() {
    let semicolons = DNA.replace(',', ";").replace('.', ",");
    for text in [
        DNA.into(),
        DNA.replace('ε', "gap"),
        DNA.replace('ε', "-").replace('δ', ""),
        DNA.replace(',', "\t"),
        DNA.replace(',', ", "),
        DNA.replace(',', "  ").replace('δ', " "),
        DNA.replace(',', " ").replace('.', ","),
        DNA.replace("0.5", "\"0,5\""),
        DNA.replace('\n', ",,\n,,,,\n"),
        DNA.replace(",-", ","),
        DNA.lines().map(|line| format!(",{line}\n")).collect(),
        format!("Table 3, for A and C\n# from the paper\n\n{DNA}"),
        format!("Table 3\n{}", DNA.replace(',', " ")),
        format!("sep=;\nCosts;;;\n{semicolons}"),
    ] {
        for bytes in encodings(&text) {
            assert_eq!(read_costs(&bytes), read_costs(DNA.as_bytes()), "{text}");
        }
    }
}

#[test]
fn digits_can_be_symbols() {
    let costs = read_costs(b"Bits\n  - 0 1\n- - 1 2\n0 3 0 4\n1 5 6 0\n").unwrap();
    assert_eq!(common::delta(&costs, Some('1'), Some('0')), 6.0);
    assert_eq!(common::delta(&costs, None, Some('1')), 2.0);
}

#[test]
fn a_fault_in_a_matrix_is_named_by_row_and_column() {
    for (text, cause) in [
        (
            DNA.replace(",0.5", ""),
            "row “A” (line 3) has 2 costs for 3 columns: it ends before column “C”",
        ),
        (DNA.replace("0.5", "1,1"), "row “A” (line 3) has 4 costs for 3 columns"),
        (DNA.replace("A,C", "A,A"), "line 1: the label “A” is repeated, on column 2 and column 3"),
        (DNA.replace("C,4", "A,4"), "line 4: the label “A” is repeated, on row 2 and row 3"),
        (DNA.replace("0.5", "x"), "row “A” (line 3), column “C”: “x” is not a number"),
        (DNA.replace("0.5", "-"), "row “A” (line 3), column “C”: “-” is not a number"),
        (DNA.replace("0.5", "-2"), "row “A” (line 3), column “C”: the cost must not be negative"),
        (DNA.replace("3,0,", "3,1,"), "row “A” (line 3), column “A”: this is no edit"),
        (DNA.replace("0.5", "\"1,000\""), "could be a decimal or thousands"),
        ("  A  R\nA  4 -1\nR -1  5".into(), "similarity scores"),
        (DNA.replace("ε,A,C", "ε,a,c"), "differ only in case"),
        ("Just words".into(), "holds no cost matrix"),
    ] {
        let error = read_costs(text.as_bytes()).unwrap_err();
        assert!(error.cause.contains(cause), "{error}");
    }
}

#[test]
fn awkward_symbols_stay_text_and_read_back() {
    let symbols = ["=", "+", "-", "@", "ε", " ", ",", ";", "\"", "#", "\t", "\n", "1", "“"];
    let mut scenario = Scenario::default();
    let entry = |(symbol, cost): (&&str, u8)| Override::Delete {
        symbol: (*symbol).into(),
        cost: cost.into(),
    };
    scenario.costs.overrides = symbols.iter().zip(2..).map(entry).collect();
    let csv = write_costs(&scenario).unwrap();
    assert!(!csv.split([',', '\n']).any(|cell| cell.starts_with(['=', '+', '@', '\t'])), "{csv}");
    let back = read_costs(csv.as_bytes()).unwrap().overrides;
    assert!(
        back.len() == symbols.len()
            && back.iter().all(|entry| scenario.costs.overrides.contains(entry))
    );
}

fn matrix_like() -> impl Strategy<Value = Vec<u8>> {
    let parts = [
        "A", "ε", "-", "other", "contract", "1", "0,5", "1e999", ",", ";", "\t", " ", "\n", "\r",
        "\"", "#", ">", "LOCUS ", "ORIGIN", "//", "U+", "“",
    ];
    prop::collection::vec(prop::sample::select(parts.to_vec()), 0..40)
        .prop_map(|parts| parts.concat().into_bytes())
}

proptest! {
    #![proptest_config(common::seeded(2000))]

    #[test]
    fn any_bytes_are_read_or_refused(bytes in prop_oneof![any::<Vec<u8>>(), matrix_like()]) {
        for error in [read_sequences(&bytes).err(), read_costs(&bytes).err()].into_iter().flatten() {
            prop_assert_eq!(error.field, "file");
        }
    }
}

proptest! {
    #![proptest_config(common::seeded(200))]

    #[test]
    fn exported_costs_read_back_the_same(scenario in common::scenario(4)) {
        let back = read_costs(write_costs(&scenario).unwrap().as_bytes()).unwrap();
        let symbols = [None, Some('a'), Some('b'), Some('c'), Some('d'), Some('z')];
        let matrix = |costs: &Costs| symbols.map(|x| symbols.map(|y| common::delta(costs, x, y)));
        prop_assert_eq!(matrix(&back), matrix(&scenario.costs));
    }
}

#[test]
fn a_block_of_numbers_is_not_taken_for_a_labelled_matrix() {
    for block in
        ["0\t1\n2\t0\n", "0 3 3\n3 0 2\n4 2 0", "-,1,2\n3,-,4\n5,6,-", "0,1,2\n1,0,1\n2,1,0"]
    {
        let error = editscope::read_costs(block.as_bytes()).unwrap_err();
        assert!(error.cause.starts_with("holds only numbers"), "{block}: {error}");
    }
    for digits in [",0,1\n0,0,5\n1,7,0", "0 1\n0 0 5\n1 7 0", "-,0,1\n0,0,5\n1,7,0"] {
        let mut scenario = editscope::Scenario::new("0", "1");
        scenario.costs = editscope::read_costs(digits.as_bytes()).unwrap();
        (scenario.costs.insert, scenario.costs.delete) = (9.0, 9.0);
        assert_eq!(editscope::distance(&scenario), Ok(5.0), "{digits}");
    }
}
