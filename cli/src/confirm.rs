//! Replays what `explore` has found on Roomle's kernel.

use crate::Result;
use crate::adapters::Named;
use roomlescript_interpreter::Host;
use roomlescript_interpreter::unstable::{Fault, Finding, unwrapped};
use serde_json::{Value as Json, json};
use spec_tests::Implementation;
use spec_tests::adapter::Adapter;
use spec_tests::catalogue::Catalogue;
use spec_tests::protocol::{CONFIGURATION, Request};
use std::time::Duration;

const TIMEOUT: Duration = Duration::from_secs(60);

pub struct Witness {
    kernel: Adapter,
    request: Request,
}

impl Witness {
    pub fn new(kernel: &Named, configuration: &str, catalogue: &Catalogue, host: &Host) -> Result<Self> {
        let mut request = Request::new("");
        request.inputs.extend([
            (CONFIGURATION.into(), unwrapped(configuration).into()),
            ("library".into(), catalogue.library().into()),
            ("items".into(), catalogue.items().into()),
            ("host".into(), json!({ "language": host.language, "priceList": host.price_list, "materials": host.materials })),
        ]);
        Ok(Self { kernel: Adapter::start(kernel.launch.clone(), TIMEOUT)?, request })
    }

    /// What the kernel makes of it, in words.
    pub fn verdict(&mut self, Finding { fault, steps }: &Finding) -> &'static str {
        self.request.inputs.insert("steps".into(), json!(steps));
        let Some(Json::Array(states)) = self.kernel.run(&self.request).ok().and_then(|reply| reply.states)
        else {
            return "the kernel gave no answer";
        };
        let (last, before) =
            (states.last().unwrap_or(&Json::Null), states.iter().rev().nth(1).unwrap_or(&Json::Null));
        let is_shown = match fault {
            Fault::Reported(found)
                if (found.code, found.severity) == (0, roomlescript_interpreter::Severity::Warning) =>
            {
                return "the kernel is silent about such things";
            }
            Fault::Reported(found) if found.code == 0 && last["status"] == "rejected" => true,
            Fault::Reported(found) => states
                .iter()
                .filter_map(|state| state["diagnostics"].as_array())
                .flatten()
                .any(|code| *code == found.code),
            Fault::Aborted(_) => last["status"] == "aborted",
            Fault::Reload { .. } => ["components", "parts"].iter().any(|key| last[key] != before[key]),
        };
        if is_shown && states.len() == steps.len() + 1 {
            "confirmed on the kernel"
        } else {
            "not confirmed on the kernel"
        }
    }
}
