use super::*;

fn choice(record: &csv::StringRecord, room: usize) -> Seen {
    assert_eq!(&record[0], "MC");
    let options =
        record.iter().skip(5).take(room).filter(|cell| !cell.is_empty()).map(Into::into).collect();
    let (keys, shares, grade) = by_index(record[4].parse::<usize>().unwrap() - 1);
    Seen {
        id: record[1].into(),
        group: String::new(),
        stem: record[3].into(),
        feedback: String::new(),
        options,
        keys,
        shares,
        grade,
    }
}

pub fn kansas(bytes: &[u8]) -> Vec<Seen> {
    assert!(bytes.is_ascii());
    let records = csv::ReaderBuilder::new().has_headers(false).from_reader(bytes).into_records();
    records
        .map(Result::unwrap)
        .inspect(|record| assert_eq!(record.len(), 10))
        .map(|record| choice(&record, 5))
        .collect()
}

pub fn respondus(bytes: &[u8]) -> Vec<Seen> {
    let mut reader = csv::Reader::from_reader(bytes);
    let header = reader.headers().unwrap().clone();
    assert_eq!(header.len(), 34);
    let [topic, feedback] = ["Topic", "General Feedback"]
        .map(|title| header.iter().position(|cell| cell == title).unwrap());
    let seen = |record: csv::StringRecord| Seen {
        group: record[topic].into(),
        feedback: record[feedback].into(),
        ..choice(&record, 10)
    };
    reader.into_records().map(Result::unwrap).map(seen).collect()
}
