use crate::{coloured, common, encodings, ids, input, records};
use editscope::page::{cost_fit, read_cost_file, write_costs};
use editscope::{Costs, ErrorKind, Override, Scenario, ScoreMatrix, read_costs, read_scores};
use proptest::prelude::*;

const DNA: &str = "δ,ε,A,C\nε,-,3,3\nA,3,0,0.5\nC,4,2,-\n";

fn distance(matrix: &[u8], a: &str, b: &str) -> f64 {
    let mut scenario = Scenario::new(a, b);
    scenario.costs = read_costs(matrix).unwrap();
    editscope::distance(&scenario).unwrap()
}

fn remarks(matrix: impl AsRef<[u8]>) -> String {
    ids(&read_cost_file(matrix.as_ref()).unwrap().remarks).join(" ")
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
        DNA.replace("ε,A,C", "ε,a,c"),
        DNA.replace(",0.5", ",0.5000000000000001").replace("3,0,", "3,-2.2e-16,"),
        DNA.replacen('\n', ",note\n", 1).replace("0.5", "0.5,\"see 2, above\""),
        DNA.replacen('\n', ",Source\n", 1).replace("0.5", "0.5,a guess"),
        DNA.replace("0.5", "0.5,a guess"),
        DNA.replace(',', " ").replace("0.5", "0.5 # a guess"),
        "ε,δ,A,C\n-,ε,3,3\n3,A,0,0.5\n4,C,2,-\n".into(),
        "ε,A,C,\n-,3,3,ε\n3,0,0.5,A\n4,2,-,C\n".into(),
        "| δ | ε | **A** | C |\n|---|:-:|--:|---|\n| ε | - | 3 | 3 |\n| **A** | 3 | 0 | 0.5 |\n| C | 4 | 2 | - |".into(),
        "from,to,cost\nε,A,3\nε,C,3\nA,ε,3\nA,C,0.5\nC,ε,4\nC,A,2\n".into(),
        "cost\tto\tfrom\n3\tA\t-\n3\tC\t-\n3\t-\tA\n0,5\tC\tA\n4\t-\tC\n2\tA\tC\n".into(),
        "- A 3\n- C 3\nA - 3\nA C 0.5\nC - 4\nC A 2\n".into(),
        format!("Here are 2 costs, A and C:\n\n```csv\n{DNA}```\n\nA, 1, 2 and so on.\n"),
        format!("{DNA}\nSource: our own counts\n"),
        DNA.replace("δ,ε", "Δ,Ε"),
        coloured(DNA),
        "ε,A,C\n-,3,3\n3,0,0.5\n4,2,-\n".into(),
        format!("{DNA}Total,7,5,3.5\n"),
        "from,to,\nε,A,3\nε,C,3\nA,ε,3\nA,C,0.5\nC,ε,4\nC,A,2\nTotal,,15.5".into(),
        format!("sep=;\nCosts;;;\n{semicolons}"),
    ] {
        for bytes in encodings(&text) {
            assert_eq!(read_costs(&bytes), read_costs(DNA.as_bytes()), "{text}");
        }
    }
}

#[test]
fn an_epsilon_in_a_greek_encoding_is_told_from_the_letter_that_shares_its_byte() {
    for text in [DNA.into(), DNA.replace('δ', ""), "from,to,cost\nε,A,3\nC,ε,4".into()] {
        let (bytes, ..) = encoding_rs::WINDOWS_1253.encode(&text);
        assert_eq!(read_costs(&bytes), read_costs(text.as_bytes()), "{text}");
        assert_eq!(remarks(&bytes), "greek");
    }
    for text in
        [",a,å,e\na,0,0.2,1\nå,0.2,0,1\ne,1,1,0", ",å,ö\nå,0,1\nö,1,0", ",-,å\n-,0,2\nå,2,0"]
    {
        let (bytes, ..) = encoding_rs::WINDOWS_1252.encode(text);
        assert_eq!(read_costs(&bytes), read_costs(text.as_bytes()), "{text}");
        assert_eq!(remarks(&bytes), "encoding");
    }
}

#[test]
fn rows_and_columns_may_be_different_symbols() {
    assert_eq!(distance(b",a,A\nb,1,0.5\nB,0.25,1", "bB", "Aa"), 0.75);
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
        (",a,A\nA,0,1\n".into(), "differ only in case"),
        ("from,to,cost\na,b,1\na,b,2".into(), "line 2 gives this pair another cost"),
        ("from,to\nO,0\nl,1".into(), "line 2 should hold"),
        ("from,to,cost\na,b,0,5".into(), "line 2 should hold"),
        (",a,b,c\na,0,,\nb,1,0,\nc,,2,0".into(), "the cell is empty"),
        (",a,b\na,0,1e-20\nb,2e-20,0".into(), "more than 12 decimal places"),
        ("A,0,1,0.5\nC,1,0,2\nG,3,2,0".into(), "needs a row of column labels"),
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

#[test]
fn long_decimals_are_rounded_to_leave_room_for_totals() {
    let thirds = input("thirds.csv");
    assert_eq!((distance(&thirds, "a", "b"), &*remarks(&thirds)), (0.333333333, "rounded"));
    assert_eq!(distance(&thirds, &"a".repeat(3000), &"b".repeat(3000)), 999.999999);
    assert_eq!(distance(b",a,b\na,0,0.123456789012\nb,1,0", "a", "b"), 0.123456789012);
    let Some(grantham) = common::data("files/grantham_norm.csv") else { return };
    assert!((distance(&grantham, "HEAGAWGHEE", "PAWHEAE") - 4.2651163).abs() < 5e-8);
}

#[test]
fn a_triangle_is_symmetric() {
    for text in [
        &*String::from_utf8(input("triangle.csv")).unwrap(),
        ",a,b,c\na,0\nb,0.5,0\nc,0.25,0.75,0",
        ",a,b,c\na,0,0.5,0.25\nb,,0,0.75\nc,,,0",
        ",a,b,c\na,-,-,-\nb,0.5,-,-\nc,0.25,0.75,-",
        "a b c\na 0\nb 0.5 0\nc 0.25 0.75 0",
        "a b c\na\nb 0.5\nc 0.25 0.75",
        "a b c\na 0 0.5 0.25\nb 0 0.75\nc 0",
        "a b\nb 0.5\nc 0.25 0.75",
    ] {
        let costs = read_costs(text.as_bytes()).unwrap_or_else(|error| panic!("{text}: {error}"));
        for (x, y, cost) in [('a', 'b', 0.5), ('a', 'c', 0.25), ('b', 'c', 0.75)] {
            let both = [(x, y), (y, x)].map(|(x, y)| common::delta(&costs, Some(x), Some(y)));
            assert_eq!(both, [cost; 2], "{text}");
        }
        assert_eq!(remarks(text), "triangle");
    }
    assert_eq!(remarks(",a,b,c\na,0,0,0\nb,1,0,0\nc,1,1,0"), "zeros");
}

#[test]
fn a_list_prices_one_direction_a_row() {
    let list = input("pairs.csv");
    assert_eq!((distance(&list, "SOl", "501"), distance(&list, "501", "SOl")), (0.9, 3.0));
    assert_eq!(remarks(&list), "one-way");
    assert_eq!(read_costs(&list["from,to,cost\n".len()..]), read_costs(&list));
    assert_eq!(distance(b"from,to,cost\n#,H,0.5\n0,1,0.25", "#0", "H1"), 0.75);
}

#[test]
fn substitutions_that_cannot_beat_the_gaps_get_a_remark() {
    let found = read_cost_file(&input("no-gap-row.csv")).unwrap().remarks;
    assert!(
        found[0].to_string().contains("gaps cost 1, and no substitution in it will ever be used")
    );
    assert_eq!(remarks(",ε,a,b\nε,-,0.1,0.1\na,0.2,0,0.3\nb,0.2,0.3,0"), "cheap-gaps");
    assert_eq!(remarks(DNA), "");
}

#[test]
fn a_matrix_in_lower_case_prices_fasta_once_case_is_ignored() {
    let [a, b] = ["lower-a.fasta", "lower-b.fasta"].map(|name| records(input(name)).remove(0).1);
    let mut scenario = Scenario::new(a, b);
    scenario.costs = read_costs(&input("lower-case-dna.csv")).unwrap();
    let fit = cost_fit(&scenario).unwrap();
    assert_eq!((fit.priced, fit.priced_without_case, fit.case_matters), (0, 4, false));
    scenario.ignore_case = true;
    assert_eq!(editscope::distance(&scenario), Ok(1.0));
}

fn scores(bytes: impl AsRef<[u8]>) -> (String, Vec<Vec<f64>>, Option<f64>) {
    let scores = read_scores(bytes.as_ref()).unwrap();
    let Some(ScoreMatrix::Given { symbols, rows }) = scores.matrix else { panic!("no matrix") };
    (symbols.concat(), rows, scores.gap)
}

#[test]
fn ncbi_matrices_are_scores_and_not_costs() {
    let mut files = vec![input("BLOSUM62"), input("NUC.4.4")];
    let others = ["BLOSUM45", "BLOSUM50", "BLOSUM80", "PAM30", "PAM250"];
    files.extend(others.iter().filter_map(|name| common::data(&format!("matrices/{name}"))));
    files.extend(common::data("files/BLOSUM62"));
    for bytes in files {
        let text = String::from_utf8(bytes).unwrap();
        let mut lines = text.lines().filter(|line| !line.starts_with('#') && !line.is_empty());
        let symbols = lines.next().unwrap().replace(' ', "");
        let numbers = |line: &str| {
            line.split_whitespace().skip(1).map(|word| word.parse().unwrap()).collect()
        };
        assert_eq!(scores(&text), (symbols, lines.map(numbers).collect(), None));
        assert_eq!(read_costs(text.as_bytes()).unwrap_err().code, "similarity-scores");
    }
}

#[test]
fn scores_take_the_layouts_of_costs() {
    let expected = ("AC".into(), vec![vec![2.0, -1.5], vec![-1.5, 3.0]], Some(-2.0));
    for text in [
        ",A,C,-\nA,2,-1.5,-2\nC,-1.5,3,-2\n-,-2,-2,",
        "A,,C,-\n2,A,-1.5,-2\n-1.5,C,3,-2\n-2,-,-2,0",
        ";gap;c;a\nA;−2;−1,5;2\nC;−2;3;−1,5",
        "A C -\nA 2\nC -1.5 3\n- -2 -2 0",
        "from,to,score\nA,A,2\nA,C,-1.5\nC,A,-1.5\nC,C,3\nA,-,-2",
    ] {
        assert_eq!(scores(text), expected, "{text}");
    }
    assert_eq!(scores(",C,A\nA,1,2\nC,3,4").1, [[2.0, 1.0], [4.0, 3.0]]);
    for (text, cause) in [
        (",A,C,-\nA,2,-1,-2\nC,-1,3,-3", "all gaps must score the same"),
        (",A,C\nA,2,-1", "no score for “C” against “A”"),
        (",A,C\nA,-,-1\nC,-1,2", "“-” is not a number"),
        (",A,other\nA,1,2", "belong in a matrix of costs"),
    ] {
        let error = read_scores(text.as_bytes()).unwrap_err();
        assert!(error.cause.contains(cause), "{error}");
    }
}

#[test]
fn floods_meet_their_stated_limits() {
    assert_eq!(read_costs(",".repeat(8_000_000).as_bytes()).unwrap_err().code, "no-matrix");
    for (text, limit) in [
        ("1,".repeat(5000), "columns than the limit of 1,100"),
        ("a,b,1\n".repeat(100_001), "lines than the limit of 100,000"),
        (",1,2,3\n".repeat(2001), "limit of 2,000"),
    ] {
        let error = read_costs(text.as_bytes()).unwrap_err();
        assert!(error.kind == ErrorKind::Limit && error.cause.contains(limit), "{error}");
    }
}
