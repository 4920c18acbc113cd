//! A CSV table of items, as Roomle's importer takes it or as a spreadsheet saves it.

use csv::{ReaderBuilder, StringRecord};
use roomlescript_interpreter::{Limits, is_configuration};

pub struct Row {
    pub line: usize,
    /// The id and the configuration, unless one is missing or faulty.
    pub item: Option<(String, String)>,
}

/// Only a table with the columns `item_id` and `configuration` holds items. Rows above that header are a title.
pub fn rows(text: &str) -> csv::Result<Vec<Row>> {
    for delimiter in *b",;\t" {
        let mut records = ReaderBuilder::new()
            .flexible(true)
            .has_headers(false)
            .delimiter(delimiter)
            .from_reader(text.as_bytes())
            .into_records();
        if let Some(columns) = records.by_ref().flatten().find_map(|header| columns(&header)) {
            let lines: Vec<_> = text.lines().collect();
            return records
                .filter_map(|record| record.map(|it| row(&it, columns, &lines)).transpose())
                .collect();
        }
    }
    Ok(Vec::new())
}

fn columns(header: &StringRecord) -> Option<[usize; 2]> {
    let find = |name| header.iter().position(|cell| cell.trim().replace(' ', "_").eq_ignore_ascii_case(name));
    Some([find("item_id")?, find("configuration")?])
}

/// A blank row is none, and neither is an item without a configuration, such as a static model.
fn row(record: &StringRecord, [id, configuration]: [usize; 2], lines: &[&str]) -> Option<Row> {
    let line = record.position().map_or(1, csv::Position::line) as usize;
    // Roomle's own example does not double the quotes inside the cell.
    let raw = lines.get(line - 1).and_then(|line| line.get(line.find('{')?..=line.rfind('}')?));
    let cell = record.get(configuration);
    let text = [cell, raw].into_iter().flatten().find(|text| is_configuration(text, &Limits::default()));
    let is_blank = |cell: &str| cell.trim().is_empty();
    if text.is_none() && (cell.is_some_and(is_blank) || record.iter().all(is_blank)) {
        return None;
    }
    let id = record.get(id).map(str::trim).filter(|id| !id.is_empty());
    Some(Row { line, item: id.zip(text).map(|(id, text)| (id.into(), text.into())) })
}

#[cfg(test)]
mod tests {
    use super::rows;

    const CELL: &str = r#""{""componentId"":""a:b""}""#;

    #[test]
    fn a_spreadsheets_habits_change_nothing() {
        for table in [
            format!("item_id,configuration\nx,{CELL}\n"),
            format!("sep=;\nitem_id;configuration\nx;{CELL}\n"),
            format!("Our items\n\nItem ID\tConfiguration\n x \t{CELL}\n  \n"),
            format!("item_id,configuration\nmodel,\nx,{CELL}\n,\n"),
            "\"item_id\",\"configuration\"\n\"x\",\"{\"componentId\":\"a:b\"}\"\n".into(),
        ] {
            let items: Vec<_> = rows(&table).unwrap().into_iter().map(|row| row.item).collect();
            assert_eq!(items, [Some(("x".into(), r#"{"componentId":"a:b"}"#.into()))], "{table}");
        }
    }

    #[test]
    fn a_faulty_row_keeps_its_line() {
        let found = rows(&format!("item_id,configuration\nx,oops\n,{CELL}\n")).unwrap();
        assert_eq!(
            found.into_iter().map(|row| (row.line, row.item)).collect::<Vec<_>>(),
            [(2, None), (3, None)]
        );
    }

    #[test]
    fn a_table_of_labels_has_no_items() {
        assert!(rows("item_id,label_en\nx,Tray\n").unwrap().is_empty());
    }
}
