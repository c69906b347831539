#pragma once

#include <cstddef>
#include <deque>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace shapelang::lang::text {

/// Names in nested blocks, where an inner one hides an outer one. An entry stays where it is, even after its block.
template <typename Entry>
class Scopes {
 public:
  void open() { declared_.emplace_back(); }

  void close() {
    for (std::vector<Binding>* bindings : declared_.back()) bindings->pop_back();
    declared_.pop_back();
  }

  /// Keeps the blocks that were opened since the last call, or else closes them.
  void settle(bool keeps) {
    while (!keeps && declared_.size() > settled_) close();
    settled_ = declared_.size();
  }

  /// Null if the innermost block has the name already.
  Entry* declare(const std::string& name, Entry entry) {
    std::vector<Binding>& bindings = bindings_[name];
    if (!bindings.empty() && bindings.back().level == declared_.size()) return nullptr;
    bindings.push_back({&entries_.emplace_back(std::move(entry)), declared_.size()});
    declared_.back().push_back(&bindings);
    return bindings.back().entry;
  }

  Entry* find(const std::string& name) const {
    const auto found = bindings_.find(name);
    return found == bindings_.end() || found->second.empty() ? nullptr : found->second.back().entry;
  }

 private:
  struct Binding {
    Entry* entry;
    std::size_t level;
  };

  std::deque<Entry> entries_;
  std::unordered_map<std::string, std::vector<Binding>> bindings_;
  std::vector<std::vector<std::vector<Binding>*>> declared_{1};  // For each open block.
  std::size_t settled_ = 1;
};

}  // namespace shapelang::lang::text
