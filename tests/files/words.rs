//! Matrices of words. A word such as `sum` or `from` is a symbol like any other, where the cells
//! around it are costs.

use crate::{common, ids};
use editscope::page::read_cost_file;
use editscope::{Override, read_costs};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

/// Words that also head totals, remarks and the columns of a list, and two that do not.
const WORDS: &[&str] = &[
    "sum", "Total", "mean", "note", "comments", "from", "to", "cost", "old", "new", "value", "sun",
    "two",
];

/// Every cost that the file gives, as `from>to:cost`, in order.
fn priced(text: &str) -> Result<Vec<String>, String> {
    let costs = read_costs(text.as_bytes()).map_err(|error| error.to_string())?;
    let spelt = |entry: &Override| match entry {
        Override::Insert { symbol, cost } => format!("ε>{symbol}:{cost}"),
        Override::Delete { symbol, cost } => format!("{symbol}>ε:{cost}"),
        Override::Substitute { symbol, to, cost } => format!("{symbol}>{to}:{cost}"),
        other => panic!("{other:?}"),
    };
    let mut all: Vec<_> = costs.overrides.iter().map(spelt).collect();
    all.sort();
    Ok(all)
}

#[test]
fn a_label_alone_drops_no_cost() {
    for (text, expected) in [
        (
            ",some,son\nsun,0.5,0.5\nsum,0.25,0.25",
            "sum>some:0.25 sum>son:0.25 sun>some:0.5 sun>son:0.5",
        ),
        (",some,son\nsun,1,2\nsum,1,2", "sum>some:1 sum>son:2 sun>some:1 sun>son:2"),
        (",ε,note,not\nε,-,3,4", "ε>not:4 ε>note:3"),
        ("from,to,two\nto,0,0.5\ntwo,0.25,0", "to>two:0.5 two>to:0.25"),
        ("from,to,cost\nsun,son,0.5\nsum,some,0.5", "sum>some:0.5 sun>son:0.5"),
        ("cost,to,from\n0.5,sum,sun\n2,not,note", "note>not:2 sun>sum:0.5"),
        ("sum,note\n0,0.5\n2,0", "note>sum:2 sum>note:0.5"),
        (",a,b\na,0,1\nb,2,0\nsum,5,7", "a>b:1 b>a:2 sum>a:5 sum>b:7"),
    ] {
        assert_eq!(priced(text).unwrap().join(" "), expected, "{text}");
    }
}

#[test]
fn totals_and_remarks_are_known_by_their_cells() {
    for (text, remark) in [
        (",a,b\na,0,1\nb,0.5,0\nsum,0.5,1", "passed-over"),
        (",a,b\na,0,1\nb,0.5,0\nTotal,0.5,1\nMean,0.25,0.5", "passed-over"),
        ("from,to,cost\na,b,1\nb,a,0.5\nTotal,,1.5", "passed-over"),
        (",a,b,note\na,0,1,a guess\nb,0.5,0,2", "remarks"),
    ] {
        assert_eq!(priced(text).unwrap(), ["a>b:1", "b>a:0.5"], "{text}");
        assert_eq!(ids(&read_cost_file(text.as_bytes()).unwrap().remarks), [remark], "{text}");
    }
}

#[test]
fn a_row_that_only_looks_like_totals_is_kept_with_a_notice() {
    for text in [",a,b\na,0,1\nb,2,0\nsum,5,7", ",some,son\nsun,1,2\nsum,1,2"] {
        assert!(ids(&read_cost_file(text.as_bytes()).unwrap().remarks).contains(&"not-totals"));
    }
    assert!(read_cost_file(b",sum,sun\nsum,0,1\nsun,2,0").unwrap().remarks.is_empty());
}

fn labels() -> impl Strategy<Value = Vec<&'static str>> {
    subsequence([WORDS, &["ε"]].concat(), 2..=4).prop_shuffle()
}

fn costs() -> impl Strategy<Value = Vec<f64>> {
    prop::collection::vec(select(&[0.25, 0.5, 1.0, 2.0][..]), 16)
}

proptest! {
    #![proptest_config(common::seeded(3000))]

    #[test]
    fn a_grid_of_words_keeps_every_cost(
        rows in labels(),
        columns in prop::option::of(labels()),
        costs in costs(),
        corner in select(&["", "δ", "from"][..]),
        delimiter in select(&[",", ";", "\t", " "][..]),
    ) {
        let columns = columns.unwrap_or_else(|| rows.clone());
        // Under `from`, rows that no column names could as well be a list that gives digits.
        prop_assume!(corner != "from" || rows == columns && !rows.contains(&corner));
        let (mut text, mut expected) = (format!("{corner},{}", columns.join(",")), Vec::new());
        for (from, costs) in rows.iter().zip(costs.chunks(4)) {
            text += &format!("\n{from}");
            for (to, &cost) in columns.iter().zip(costs) {
                text += &format!(",{}", if from == to { 0.0 } else { cost });
                expected.extend((from != to).then(|| format!("{from}>{to}:{cost}")));
            }
        }
        expected.sort();
        let text = text.replace(',', delimiter);
        prop_assert_eq!(priced(&text), Ok(expected), "{}", text);
    }

    #[test]
    fn a_list_of_words_keeps_every_cost(from in labels(), to in labels(), costs in costs()) {
        let pairs = from.iter().zip(&to).zip(costs).filter(|((from, to), _)| from != to);
        let (rows, mut expected): (String, Vec<_>) = pairs
            .map(|((from, to), cost)| (format!("\n{from},{to},{cost}"), format!("{from}>{to}:{cost}")))
            .unzip();
        prop_assume!(!expected.is_empty());
        expected.sort();
        prop_assert_eq!(priced(&format!("from,to,cost{rows}")), Ok(expected), "{}", rows);
    }
}
