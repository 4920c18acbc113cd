#include <napi.h>

struct TSLanguage;
extern "C" TSLanguage *tree_sitter_roomlescript();

namespace {

// The `tree-sitter` package takes a language only if it has this tag.
constexpr napi_type_tag LANGUAGE_TAG = {0x8AF2E5212AD58ABF, 0xD5006CAD83ABBA16};

Napi::Object Initialize(Napi::Env env, Napi::Object exports) {
    auto language = Napi::External<TSLanguage>::New(env, tree_sitter_roomlescript());
    language.TypeTag(&LANGUAGE_TAG);
    exports["language"] = language;
    return exports;
}

}  // namespace

NODE_API_MODULE(tree_sitter_roomlescript_binding, Initialize)
