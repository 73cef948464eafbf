// It is added to the end of the crate's `bridge.rs`.

fn recoded<T: Encode + Decode>(bytes: &[u8]) -> Result<Vec<u8>> {
    let (nothing, mut writer) = (null_mut(), Writer::default());
    writer.put(&Reader::new(bytes, Bundle(&nothing, library()?)).take::<T>()?);
    Ok(writer.bytes()?.to_vec())
}

impl crate::Options {
    /// Reads each line's bytes as its type, and prints them as it writes the value again.
    pub fn recode() -> Result<()> {
        for line in std::io::stdin().lines() {
            let line = line?;
            let (name, hex) = line.split_once(' ').unwrap();
            let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
            let recode = match name {
                "bool" => recoded::<bool>,
                "int" => recoded::<i32>,
                "unsigned" => recoded::<u32>,
                "int64" => recoded::<i64>,
                "uint64" => recoded::<u64>,
                "double" => recoded::<f64>,
                "string" | "json" => recoded::<String>,
                "bytes" => recoded::<Vec<u8>>,
                "setting" => recoded::<crate::Setting>,
                "optional" => recoded::<Option<i32>>,
                "list" => recoded::<Vec<String>>,
                _ => recoded::<std::collections::HashMap<String, i32>>,
            };
            let bytes = recode(&(0..hex.len()).step_by(2).map(byte).collect::<Vec<_>>())?;
            println!("{}", String::from_iter(bytes.iter().map(|each| format!("{each:02x}"))));
        }
        Ok(())
    }
}
