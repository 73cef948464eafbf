;;; Prints, as JSON, the prose that Org's parser finds in each file that is named.  -*- lexical-binding: t -*-
(require 'org)
(require 'org-element)

(defun prose-of (path)
  (with-temp-buffer
    (insert-file-contents path)
    (org-mode)
    (mapconcat
     #'identity
     (org-element-map (org-element-parse-buffer) '(plain-text keyword)
       (lambda (node)
         (cond ((stringp node) (substring-no-properties node))
               ((member (org-element-property :key node) '("TITLE" "SUBTITLE"))
                (org-element-property :value node))))
       nil nil nil t)
     " ")))

(princ (decode-coding-string (json-serialize (vconcat (mapcar #'prose-of command-line-args-left))) 'utf-8))
(setq command-line-args-left nil)
